# Some of GitHub's paths, to try `ethel map --spec` on the example SDK. Coverage needs no schemas.
openapi: 3.1.0
info: { title: Gists and users, version: '1' }
servers: [{ url: 'https://api.github.com' }]
paths:
  /gists:
    get: { summary: List your gists }
    post: { summary: Create a gist }
  /gists/public:
    get: { summary: List public gists }
  /gists/starred:
    get: { summary: List starred gists }
  /gists/{gist_id}:
    parameters: [&gist { name: gist_id, in: path, required: true, schema: { type: string } }]
    get: { summary: Get a gist }
    patch: { summary: Update a gist }
    delete: { summary: Delete a gist }
  /gists/{gist_id}/{sha}:
    parameters: [*gist, { name: sha, in: path, required: true, schema: { type: string } }]
    get: { summary: Get a revision of a gist }
  /gists/{gist_id}/comments:
    parameters: [*gist]
    get: { summary: List the comments on a gist }
    post: { summary: Comment on a gist }
  /gists/{gist_id}/comments/{comment_id}:
    parameters: [*gist, { name: comment_id, in: path, required: true, schema: { type: integer } }]
    get: { summary: Get a comment }
    patch: { summary: Update a comment }
    delete: { summary: Delete a comment }
  /gists/{gist_id}/commits:
    parameters: [*gist]
    get: { summary: List the commits of a gist }
  /gists/{gist_id}/forks:
    parameters: [*gist]
    get: { summary: List the forks of a gist }
    post: { summary: Fork a gist }
  /gists/{gist_id}/star:
    parameters: [*gist]
    get: { summary: Check whether a gist is starred }
    put: { summary: Star a gist }
    delete: { summary: Unstar a gist }
  /graphql:
    post: { summary: Run a GraphQL query }
  /user:
    get: { summary: Get your profile }
    patch: { summary: Update your profile }
  /users/{username}:
    parameters: [&user { name: username, in: path, required: true, schema: { type: string } }]
    get: { summary: Get a user }
  /users/{username}/followers:
    parameters: [*user]
    get: { summary: List a user's followers }
  /users/{username}/gists:
    parameters: [*user]
    get: { summary: List a user's gists }
