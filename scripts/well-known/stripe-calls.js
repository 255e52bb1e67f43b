// Calls that read the same with the `stripe` package and with the generated SDK, unless two are
// given. This file is copied beside that SDK, where its types check the calls.

/** @typedef {import('./sdks/stripe.com/client.js').default} Generated */
/** @typedef {{ ours: (stripe: Generated) => unknown, theirs?: (stripe: any) => unknown }} Call */

/** @param {AsyncIterable<unknown>} items */
async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

const PDF = new TextEncoder().encode('%PDF-1.7');

/** @type {Record<string, Call>} */
export const calls = {
  'a create with nested objects and awkward text': {
    ours: (stripe) =>
      stripe.customers.create({
        name: 'Zoë & Sons + Co',
        email: 'a+b@example.com',
        address: { line1: '1 High St #2', city: 'Leeds' },
        metadata: { 'order id': '6735', note: 'a=b&c' },
        preferred_locales: ['en', 'fr'],
      }),
  },
  'a create with no body': { ours: (stripe) => stripe.customers.create() },
  'a retrieve that expands': {
    ours: (stripe) => stripe.customers.retrieve('cus_1', { expand: ['sources', 'tax'] }),
  },
  'an id that needs encoding': { ours: (stripe) => stripe.coupons.retrieve('25% off/all') },
  'an update that unsets fields': {
    ours: (stripe) =>
      stripe.customers.update('cus_1', { description: '', metadata: '', balance: 0 }),
  },
  'a null and an empty list': {
    // @ts-expect-error The description allows no null, but the stripe package sends one.
    ours: (stripe) => stripe.customers.update('cus_1', { phone: null, preferred_locales: [] }),
  },
  'a delete': {
    ours: (stripe) => stripe.customers.delete('cus_1'),
    theirs: (stripe) => stripe.customers.del('cus_1'),
  },
  'a list over three pages': { ours: (stripe) => all(stripe.customers.list({ limit: 2 })) },
  'a list with a range': {
    ours: (stripe) => all(stripe.charges.list({ created: { gte: 1700000000, lt: 1800000000 } })),
  },
  'a list from a given item': {
    ours: (stripe) => all(stripe.prices.list({ starting_after: '2', active: false })),
  },
  'a list with a list': {
    ours: (stripe) => all(stripe.events.list({ types: ['charge.*', 'invoice.paid'] })),
  },
  'a search over three pages': {
    ours: (stripe) => all(stripe.customers.search({ query: "name:'Jo' AND metadata['a']:'b'" })),
  },
  'a list below an item': { ours: (stripe) => all(stripe.checkout.sessions.listLineItems('cs_1')) },
  'a create below an item': {
    ours: (stripe) => stripe.customers.taxIds('cus_1').create({ type: 'eu_vat', value: 'DE123' }),
    theirs: (stripe) => stripe.customers.createTaxId('cus_1', { type: 'eu_vat', value: 'DE123' }),
  },
  'lists and flags within objects': {
    ours: (stripe) =>
      stripe.paymentIntents.create({
        amount: 2000,
        currency: 'eur',
        confirm: false,
        payment_method_types: ['card', 'sepa_debit'],
        payment_method_options: { card: { installments: { enabled: true } } },
      }),
  },
  'an action': {
    ours: (stripe) => stripe.paymentIntents.capture('pi_1', { amount_to_capture: 1500 }),
  },
  'an action with no body': { ours: (stripe) => stripe.invoices.pay('in_1') },
  'lists of objects with lists in them': {
    ours: (stripe) =>
      stripe.checkout.sessions.create({
        mode: 'payment',
        success_url: 'https://example.com/done?id={CHECKOUT_SESSION_ID}',
        line_items: [
          { price: 'price_1', quantity: 2, tax_rates: ['txr_1', 'txr_2'] },
          { price_data: { currency: 'eur', product_data: { name: 'Mug', images: ['a.png'] } } },
        ],
      }),
  },
  'a decimal, and a choice between a number and a word': {
    ours: (stripe) =>
      stripe.subscriptions.create({
        customer: 'cus_1',
        items: [{ price: 'price_1' }],
        application_fee_percent: 12.5,
        trial_end: 'now',
      }),
  },
  'a list with a union in it': {
    ours: (stripe) =>
      stripe.prices.create({
        currency: 'usd',
        product: 'prod_1',
        tiers: [
          { up_to: 10, unit_amount: 500 },
          { up_to: 'inf', unit_amount_decimal: '0.5' },
        ],
      }),
  },
  'an upload': {
    ours: (stripe) =>
      stripe.files.create({
        purpose: 'dispute_evidence',
        file: new File([PDF], 'proof.pdf', { type: 'application/pdf' }),
        file_link_data: { create: true, metadata: { case: '7' } },
      }),
    theirs: (stripe) =>
      stripe.files.create({
        purpose: 'dispute_evidence',
        file: { data: PDF, name: 'proof.pdf', type: 'application/pdf' },
        file_link_data: { create: true, metadata: { case: '7' } },
      }),
  },
};
