import Provider from 'oidc-provider';
import { listen } from './listen.js';

const configuration = {
  clients: [
    {
      client_id: 'service',
      client_secret: 'ab/c+d= e',
      grant_types: ['client_credentials'],
      response_types: [],
      redirect_uris: [],
    },
    {
      client_id: 'my-cli',
      application_type: 'native',
      token_endpoint_auth_method: 'none',
      grant_types: [
        'authorization_code',
        'refresh_token',
        'urn:ietf:params:oauth:grant-type:device_code',
      ],
      redirect_uris: ['http://127.0.0.1/callback'],
    },
  ],
  cookies: { keys: ['for tests only'] },
  rotateRefreshToken: true,
  features: {
    clientCredentials: { enabled: true },
    deviceFlow: { enabled: true },
    resourceIndicators: {
      enabled: true,
      getResourceServerInfo: (_context, audience) => ({
        audience,
        scope: 'read',
        accessTokenFormat: 'jwt',
      }),
    },
  },
};

await listen((url) => new Provider(url, configuration).callback());
