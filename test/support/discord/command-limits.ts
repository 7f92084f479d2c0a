import { checkChoices, checkLength } from './limits.js';
import { refuseIf } from './refusals.js';

const MESSAGE_COMMAND = 3;
const LARGEST_COMMAND = 8000;

/** A field in every language. A translation is held to the same limits as the original. */
const versionsOf = (declared, field) => [declared[field], ...Object.values(declared[`${field}_localizations`] ?? {})];

export function checkCommand(command) {
  if (command.type === MESSAGE_COMMAND) {
    for (const name of versionsOf(command, 'name')) checkLength('name', name, 32, 1);
    refuseIf(command.description || command.options, 50035, 'a message command has no description or options');
    return;
  }
  checkOption(command);
  refuseIf(sizeOf(command) > LARGEST_COMMAND, 50035, 'the command is too large');
}

/** Checks a slash command, and in turn its subcommands and options. */
function checkOption(declared) {
  const { name, options = [], choices, autocomplete, max_length = 1 } = declared;
  for (const version of versionsOf(declared, 'name')) {
    const isValid = /^[-_'\p{L}\p{N}]{1,32}$/u.test(version) && version === version.toLowerCase();
    refuseIf(!isValid, 50035, `"${version}" is no valid name`);
  }
  for (const version of versionsOf(declared, 'description')) checkLength(`description of ${name}`, version, 100, 1);
  checkLength(`options of ${name}`, options, 25);
  checkChoices(choices);
  refuseIf(autocomplete && choices?.length, 50035, `${name} has both autocomplete and choices`);
  refuseIf(max_length > 6000, 50035, `max_length of ${name}`);
  refuseIf(
    options.some((option, index) => option.required && index > 0 && !options[index - 1].required),
    50035,
    `a required option of ${name} follows an optional one`,
  );
  checkDistinctNames(options);
  options.forEach(checkOption);
}

/** A translated name must differ from its siblings' default names, and from theirs in the same language. */
function checkDistinctNames(options) {
  for (const option of options) {
    for (const [locale, name] of Object.entries(option.name_localizations ?? {})) {
      const clashes = (other) => other !== option && [other.name, other.name_localizations?.[locale]].includes(name);
      refuseIf(options.some(clashes), 50035, `"${name}" is used twice in ${locale}`);
    }
  }
}

/** Only the longest version of each field counts. */
function sizeOf(declared) {
  const longest = (field) => Math.max(...versionsOf(declared, field).map((version) => version.length));
  return (declared.options ?? []).reduce(
    (sum, option) => sum + sizeOf(option),
    longest('name') + longest('description'),
  );
}
