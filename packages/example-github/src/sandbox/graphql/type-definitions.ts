/** A small part of GitHub's schema. A query that is valid here is valid there. */
export const typeDefs: string = /* GraphQL */ `
  scalar DateTime

  type Query {
    viewer: User!
    user(login: String!): User
  }

  type Mutation {
    addStar(input: AddStarInput!): AddStarPayload
    removeStar(input: RemoveStarInput!): RemoveStarPayload
  }

  interface Actor {
    login: String!
  }

  interface RepositoryOwner {
    login: String!
  }

  interface Starrable {
    id: ID!
    stargazerCount: Int!
    viewerHasStarred: Boolean!
  }

  type User implements Actor & RepositoryOwner {
    id: ID!
    login: String!
    gist(name: String!): Gist
    gists(first: Int, after: String, privacy: GistPrivacy, orderBy: GistOrder): GistConnection!
  }

  type Gist implements Starrable {
    id: ID!
    name: String!
    description: String
    owner: RepositoryOwner
    isPublic: Boolean!
    isFork: Boolean!
    createdAt: DateTime!
    updatedAt: DateTime!
    stargazerCount: Int!
    viewerHasStarred: Boolean!
    files(limit: Int = 10): [GistFile]
    comments(first: Int, after: String): GistCommentConnection!
  }

  type GistFile {
    name: String
    size: Int
    text: String
    language: Language
  }

  type Language {
    name: String!
  }

  type GistComment {
    id: ID!
    author: Actor
    body: String!
    createdAt: DateTime!
  }

  type GistConnection {
    totalCount: Int!
    pageInfo: PageInfo!
    nodes: [Gist]
    edges: [GistEdge]
  }

  type GistEdge {
    cursor: String!
    node: Gist
  }

  type GistCommentConnection {
    totalCount: Int!
    pageInfo: PageInfo!
    nodes: [GistComment]
    edges: [GistCommentEdge]
  }

  type GistCommentEdge {
    cursor: String!
    node: GistComment
  }

  type PageInfo {
    hasNextPage: Boolean!
    endCursor: String
  }

  enum GistPrivacy {
    ALL
    PUBLIC
    SECRET
  }

  input GistOrder {
    field: GistOrderField!
    direction: OrderDirection!
  }

  enum GistOrderField {
    CREATED_AT
    UPDATED_AT
  }

  enum OrderDirection {
    ASC
    DESC
  }

  input AddStarInput {
    starrableId: ID!
  }

  type AddStarPayload {
    starrable: Starrable
  }

  input RemoveStarInput {
    starrableId: ID!
  }

  type RemoveStarPayload {
    starrable: Starrable
  }
`;
