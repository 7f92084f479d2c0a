import { secureHeaders } from 'hono/secure-headers';

const [SELF, NONE] = [["'self'"], ["'none'"]];

/** Nothing is loaded from another site, not even a picture, so nobody else learns of a visit. */
export const safetyHeaders = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: NONE,
    scriptSrc: SELF,
    styleSrc: SELF,
    fontSrc: SELF,
    imgSrc: SELF,
    connectSrc: SELF,
    formAction: SELF,
    baseUri: SELF,
    frameAncestors: NONE,
    requireTrustedTypesFor: ["'script'"],
  },
  // An answer's address is its only secret, so it must not leak to the sites that the page links to.
  referrerPolicy: 'no-referrer',
  // Other sites show an answer's picture as the preview of its link.
  crossOriginResourcePolicy: false,
  // That is for the proxy that holds the certificate to decide.
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
});
