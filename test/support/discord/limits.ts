import { refuseIf } from './refusals.js';

// The documented limits, which hold without the OpenAPI file too and win where it is laxer.

export const EPHEMERAL = 64;
const COMPONENTS_V2 = 32_768;
const [ROW, BUTTON, MENU, LINK_STYLE] = [1, 2, 3, 5];

export function checkLength(what, value, max, min = 0) {
  const length = value?.length ?? 0;
  refuseIf(length > max || length < min, 50035, `${what} has length ${length}, outside ${min} to ${max}`);
  refuseIf(typeof value === 'string' && !value.isWellFormed(), 50109, `${what} holds half a surrogate pair`);
}

/** Checks a message as it would stand after a send or an edit. */
export function checkMessage({ content, embeds, components, files, flags }, fileSizeLimit) {
  refuseIf(!content.trim() && !embeds.length && !components.length && !files.length, 50006);
  checkLength('content', content, 2000);
  checkLength('embeds', embeds, 10);
  checkLength('all embeds', embeds.flatMap(checkEmbed).join(''), 6000);
  checkLength('files', files, 10);
  for (const file of files) {
    refuseIf(file.bytes.length > fileSizeLimit, 40005, file.name);
    checkLength('alt text', file.description, 1024);
  }
  for (const [, name] of JSON.stringify([embeds, components]).matchAll(/"attachment:\/\/([^"]*)"/g)) {
    refuseIf(!files.some((file) => file.name === name), 50035, `attachment://${name} was not uploaded`);
  }

  if (flags & COMPONENTS_V2) {
    refuseIf(content || embeds.length, 50035, 'components V2 allow no content or embeds');
    checkLength('components', flatten(components), 40);
  } else {
    checkLength('rows', components, 5);
    refuseIf(
      components.some((row) => row.type !== ROW),
      50035,
      'a component stands outside a row',
    );
  }
  checkComponents(components);
}

/** Gives the texts that count towards the total. */
function checkEmbed({ title, description, fields = [], footer, author, image, thumbnail }) {
  checkLength('embed title', title, 256);
  checkLength('embed description', description, 4096);
  checkLength('embed fields', fields, 25);
  checkLength('embed footer', footer?.text, 2048);
  checkLength('embed author', author?.name, 256);
  for (const field of fields) {
    checkLength('field name', field.name, 256);
    checkLength('field value', field.value, 1024);
  }
  const texts = [title, description, footer?.text, author?.name, ...fields.flatMap(({ name, value }) => [name, value])];
  refuseIf(!texts.some(Boolean) && !image && !thumbnail, 50035, 'an embed is empty');
  return texts;
}

function checkComponents(components) {
  const all = flatten(components);
  const ids = all.map((component) => component.custom_id).filter((id) => id !== undefined);
  for (const id of ids) checkLength('custom_id', id, 100, 1);
  refuseIf(new Set(ids).size < ids.length, 50035, 'a custom_id is used twice');

  for (const component of all) {
    if (component.type === ROW) {
      const holdsOnlyButtons = component.components.every(({ type }) => type === BUTTON);
      checkLength('row', component.components, holdsOnlyButtons ? 5 : 1, 1);
    } else if (component.type === BUTTON) {
      checkLength('button label', component.label, 80, component.emoji ? 0 : 1);
      checkLength('button url', component.url, 512);
      const isLink = component.style === LINK_STYLE;
      refuseIf(isLink !== Boolean(component.url) || isLink === Boolean(component.custom_id), 50035, 'url or custom_id');
    } else if (component.type === MENU) {
      checkMenu(component);
    }
  }
}

function checkMenu({ options, placeholder }) {
  checkLength('menu options', options, 25, 1);
  checkLength('placeholder', placeholder, 150);
  for (const { label, value, description } of options) {
    checkLength('option label', label, 100, 1);
    checkLength('option value', value, 100, 1);
    checkLength('option description', description, 100);
  }
  refuseIf(new Set(options.map(({ value }) => value)).size < options.length, 50035, 'an option value is used twice');
}

export function checkModal({ custom_id, title, components }) {
  checkLength('modal custom_id', custom_id, 100, 1);
  checkLength('modal title', title, 45, 1);
  checkLength('modal components', components, 5, 1);
  for (const { label, placeholder } of flatten(components)) {
    checkLength('modal label', label, 45);
    checkLength('modal placeholder', placeholder, 100);
  }
  checkComponents(components);
}

export function checkChoices(choices) {
  checkLength('choices', choices, 25);
  for (const { name, value } of choices ?? []) {
    checkLength('choice name', name, 100, 1);
    checkLength('choice value', String(value), 100);
  }
}

export function flatten(components) {
  return components.flatMap((component) => [
    component,
    ...flatten([component.components, component.component, component.accessory].flat().filter(Boolean)),
  ]);
}
