declare module 'undici/lib/global.js';
