import proto from 'onnx-proto';
import type { Weights } from './safetensors.js';

const { ModelProto, TensorProto, AttributeProto } = proto.onnx;
const { FLOAT, INT8, INT64 } = TensorProto.DataType;

/** ONNX Runtime's own fused operators. */
const FUSED = new Set(['DynamicQuantizeMatMul', 'MultiHeadAttention', 'Gelu']);
const FUSED_DOMAIN = 'com.microsoft';
/** Seven bits, not eight: on a CPU without VNNI, the sum of two full products overflows. */
const LARGEST_FACTOR = 63;
const LARGEST_BYTE = 127;

/** Writes an ONNX model. Each method adds to the graph, and returns the name of the value that it made. */
export class OnnxGraph {
  private readonly node: proto.onnx.INodeProto[] = [];
  private readonly initializer: proto.onnx.ITensorProto[] = [];

  apply(opType: string, input: string[], attributes: Record<string, number> = {}): string {
    const output = `value${this.node.length}`;
    const attribute = Object.entries(attributes).map(([name, value]) =>
      Number.isInteger(value)
        ? { name, type: AttributeProto.AttributeType.INT, i: value }
        : { name, type: AttributeProto.AttributeType.FLOAT, f: value },
    );
    this.node.push({ opType, input, output: [output], attribute, domain: FUSED.has(opType) ? FUSED_DOMAIN : '' });
    return output;
  }

  floats({ shape, values }: Weights): string {
    return this.constant(FLOAT, shape, values);
  }

  integers(...values: number[]): string {
    return this.constant(INT64, [values.length], BigInt64Array.from(values, BigInt));
  }

  /** The rows of a table that `ids` pick. The table is kept in bytes. */
  lookUp(table: Weights, ids: string): string {
    const { bytes, scales } = quantised(table, LARGEST_BYTE, false);
    const rows = this.apply('Gather', [this.constant(INT8, table.shape, bytes), ids]);
    const scale = this.apply('Gather', [this.constant(FLOAT, [scales.length, 1], scales), ids]);
    return this.apply('Mul', [this.apply('Cast', [rows], { to: FLOAT }), scale]);
  }

  /** A linear layer in whole numbers. `weight` has a row for each output, as PyTorch stores it. */
  linear(input: string, weight: Weights, bias: Weights): string {
    const { bytes, scales } = quantised(weight, LARGEST_FACTOR, true);
    const factors = this.constant(INT8, weight.shape.toReversed(), bytes);
    const scale = this.constant(FLOAT, [scales.length], scales);
    return this.apply('DynamicQuantizeMatMul', [input, factors, scale, '', this.floats(bias)]);
  }

  /** The inputs are whole numbers, and the output floats. */
  encode(inputs: string[], result: string, outputName: string): Uint8Array {
    const typed = (name: string, elemType: number): proto.onnx.IValueInfoProto => ({
      name,
      type: { tensorType: { elemType } },
    });
    const graph = {
      name: 'reader',
      node: [...this.node, { opType: 'Identity', input: [result], output: [outputName] }],
      initializer: this.initializer,
      input: inputs.map((name) => typed(name, INT64)),
      output: [typed(outputName, FLOAT)],
    };
    const opsetImport = [
      { domain: '', version: 17 },
      { domain: FUSED_DOMAIN, version: 1 },
    ];
    return ModelProto.encode({ irVersion: 8, opsetImport, graph }).finish();
  }

  private constant(dataType: number, dims: number[], values: Float32Array | Int8Array | BigInt64Array): string {
    const name = `constant${this.initializer.length}`;
    this.initializer.push({ name, dataType, dims, rawData: new Uint8Array(values.buffer) });
    return name;
  }
}

/** Each row gets a scale of its own, so that one large weight does not blur the rest. */
function quantised(
  { shape: [rows = 0, columns = 0], values }: Weights,
  largest: number,
  isTransposed: boolean,
): { bytes: Int8Array; scales: Float32Array } {
  const bytes = new Int8Array(values.length);
  const scales = new Float32Array(rows);
  for (let row = 0; row < rows; row++) {
    const cells = values.subarray(row * columns, (row + 1) * columns);
    const scale = cells.reduce((most, cell) => Math.max(most, Math.abs(cell)), 0) / largest || 1;
    scales[row] = scale;
    for (let column = 0; column < columns; column++) {
      bytes[isTransposed ? column * rows + row : row * columns + column] = Math.round((cells[column] ?? 0) / scale);
    }
  }
  return { bytes, scales };
}
