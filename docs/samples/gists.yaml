# A small description to try `ethel map --spec` and `ethel generate` on.
openapi: 3.1.0
info: { title: Gists, version: '1' }
servers: [{ url: 'https://api.github.com' }]
security: [{ token: [] }]
paths:
  /gists:
    get:
      summary: List your gists
      parameters:
        - { name: since, in: query, schema: { type: string, format: date-time } }
        - { name: per_page, in: query, schema: { type: integer, maximum: 100 } }
      responses:
        '200':
          description: A page of gists
          headers: { Link: { schema: { type: string } } }
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Gist' } }
  /gists/{gist_id}:
    parameters: [{ name: gist_id, in: path, required: true, schema: { type: string } }]
    get:
      summary: Get a gist
      responses:
        '200':
          description: The gist
          content: { application/json: { schema: { $ref: '#/components/schemas/Gist' } } }
    delete:
      summary: Delete a gist
      responses: { '204': { description: Deleted } }
  /zen:
    get:
      summary: Get a saying
      security: []
      responses:
        '200':
          description: One line
          content: { text/plain: { schema: { type: string } } }
components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  schemas:
    Gist:
      type: object
      required: [id, description, public]
      properties:
        id: { type: string }
        description: { type: [string, 'null'] }
        public: { type: boolean }
