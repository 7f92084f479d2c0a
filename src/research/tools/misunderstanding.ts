import { UserError } from '../../base/errors.js';

/** An argument that a tool cannot use. Members read the message, and the model also reads what it could give instead. */
export class Misunderstanding extends UserError {
  override name = 'Misunderstanding';

  constructor(
    message: string,
    readonly advice: string,
  ) {
    super(message);
  }
}
