const GIST_FIELDS: string = /* GraphQL */ `
  fragment GistFields on Gist {
    id
    name
    description
    isPublic
    updatedAt
    stargazerCount
    viewerHasStarred
    comments {
      totalCount
    }
    files {
      name
      size
      language {
        name
      }
    }
  }
`;

const GIST_PAGE: string = /* GraphQL */ `
  fragment GistPage on GistConnection {
    nodes {
      ...GistFields
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
  ${GIST_FIELDS}
`;

export const MY_GISTS: string = /* GraphQL */ `
  query MyGists($privacy: GistPrivacy, $after: String) {
    viewer {
      gists(
        privacy: $privacy
        first: 100
        after: $after
        orderBy: { field: UPDATED_AT, direction: DESC }
      ) {
        ...GistPage
      }
    }
  }
  ${GIST_PAGE}
`;

export const USER_GISTS: string = /* GraphQL */ `
  query UserGists($login: String!, $after: String) {
    user(login: $login) {
      gists(
        privacy: PUBLIC
        first: 100
        after: $after
        orderBy: { field: UPDATED_AT, direction: DESC }
      ) {
        ...GistPage
      }
    }
  }
  ${GIST_PAGE}
`;

export const USER_GIST: string = /* GraphQL */ `
  query UserGist($login: String!, $name: String!) {
    user(login: $login) {
      gist(name: $name) {
        ...GistFields
      }
    }
  }
  ${GIST_FIELDS}
`;

export const ADD_STAR: string = /* GraphQL */ `
  mutation AddStar($id: ID!) {
    change: addStar(input: { starrableId: $id }) {
      starrable {
        stargazerCount
        viewerHasStarred
      }
    }
  }
`;

export const REMOVE_STAR: string = /* GraphQL */ `
  mutation RemoveStar($id: ID!) {
    change: removeStar(input: { starrableId: $id }) {
      starrable {
        stargazerCount
        viewerHasStarred
      }
    }
  }
`;
