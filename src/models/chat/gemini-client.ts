import type { GoogleGenAI } from '@google/genai';

const GOOGLE = 'https://generativelanguage.googleapis.com';

/** Loads the SDK only now, as a run with no key should not pay for it. */
export async function connectToGemini(apiKey: string, baseUrl?: string): Promise<GoogleGenAI> {
  const { GoogleGenAI } = await import('@google/genai');
  // Whatever is left unsaid here, the SDK takes from the environment.
  return new GoogleGenAI({
    apiKey,
    vertexai: false,
    apiVersion: 'v1beta',
    httpOptions: { baseUrl: baseUrl || GOOGLE },
  });
}
