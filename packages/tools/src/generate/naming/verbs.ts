const set = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** Verbs that need no more words when they act on the class's own resource. */
export const PLAIN_VERBS = set(`
  add check create delete destroy disable edit enable fetch get insert list modify patch post put
  read remove replace retrieve set show update upsert`);

export const VERBS = new Set([
  ...PLAIN_VERBS,
  ...set(`
    abort accept acknowledge activate append apply approve archive ask assign attach authenticate
    authorize ban block calculate cancel capture change clear clone close commit compare complete
    confirm connect convert copy count deactivate decline decrypt deploy deprecate describe detach
    diff disconnect dismiss dispatch download duplicate encrypt evaluate exchange execute expire
    export finalize find finish flush follow force fork generate grant import initiate install invite
    invoke join leave lock login logout lookup make map mark merge migrate move mute notify open
    pause pay perform pin ping place preview promote publish purge query redeliver refresh refund
    register reject reload rename render renew reopen reorder reply reprioritize request rerequest
    rerun resend reset resolve restart restore resume retry revert review revoke rotate run save
    scope search send share sign star start stop submit subscribe suspend sync test toggle transfer
    translate trigger unarchive unassign unban unblock unfollow uninstall unlink unlock unmute unpin
    unpublish unregister unshare unstack unstar unsubscribe unsuspend upgrade upload validate verify void
    watch withdraw write`),
]);

/** Words that join others, and say nothing at the end of a name. */
export const CONNECTIVES = set('and as at by for from in into is of on or to using with');

export const FILLERS = set('a an the');
