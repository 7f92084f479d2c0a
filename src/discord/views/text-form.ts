import { type APIModalInteractionResponseCallbackData, type APITextInputComponent, ComponentType } from 'discord.js';

export type Form = APIModalInteractionResponseCallbackData;

/** A form with one field, which its handler reads as "value". */
export function textForm(id: string, title: string, label: string, field: Omit<APITextInputComponent, 'type'>): Form {
  const component: APITextInputComponent = { ...field, type: ComponentType.TextInput };
  return { custom_id: id, title, components: [{ type: ComponentType.Label, label, component }] };
}
